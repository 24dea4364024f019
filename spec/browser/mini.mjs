// One schema module checks a form twice: as `hashema/mini` on a page that forbids eval, and as
// `hashema` on the server.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { messagesByPath } from 'hashema';
import { launchChromium } from './chromium.mjs';
import { signUp } from './mini-schema.mjs';

const { outputFiles, metafile } = buildSync({
  entryPoints: [fileURLToPath(new URL('mini-page.mjs', import.meta.url))],
  alias: { hashema: 'hashema/mini' },
  absWorkingDir: fileURLToPath(new URL('../..', import.meta.url)),
  bundle: true,
  minify: true,
  metafile: true,
  write: false,
});
const bundled = Object.keys(metafile.inputs).filter((file) => file.startsWith('dist/'));
assert.deepEqual(bundled.sort(), ['dist/messages.mjs', 'dist/mini.mjs']);
assert.ok('compare' in signUp, 'the server has the main entry point');

const SCRIPTS = {
  '/page.js': outputFiles[0].text,
  '/eval.js': "try { new Function('') } catch (error) { document.title = error.name }",
};

const server = createServer(async (request, response) => {
  const send = (type, body) =>
    response
      .writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'" })
      .end(body);
  if (request.method === 'POST') {
    const { success, data, mismatches } = signUp.safeParse(await json(request));
    send(
      'application/json',
      JSON.stringify(success ? { data } : { errors: messagesByPath(mismatches) }),
    );
  } else if (request.url in SCRIPTS) send('text/javascript', SCRIPTS[request.url]);
  else send('text/html', '<!doctype html><body><script src="/page.js"></script>');
});

async function submit(page, fields, selector) {
  for (const [name, value] of Object.entries(fields)) await page.fill(`[name=${name}]`, value);
  await page.click('button');
  return JSON.parse(await page.textContent(selector));
}

const browser = await launchChromium();
try {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  const errors = {
    email: ['Must be an email address'],
    age: ['Must be between 18 and 120'],
    seats: ['Must be a number'],
    topics: ['Must have at least 1 item'],
    again: ['The passwords differ'],
  };
  const wrong = { email: 'bo', password: 'long enough', again: 'other', age: '17', seats: 'two' };
  assert.deepEqual(await submit(page, wrong, '#errors'), {
    page: { errors },
    server: { errors },
    violations: [],
  });

  await page.check('[value=news]');
  const right = { email: ' bo@example.com ', again: 'long enough', age: '', seats: '' };
  const data = {
    email: 'bo@example.com',
    password: 'long enough',
    again: 'long enough',
    seats: 1,
    topics: ['news'],
  };
  assert.deepEqual(await submit(page, right, '#data'), {
    page: { data },
    server: { data },
    violations: [],
  });

  await page.addScriptTag({ url: '/eval.js' });
  assert.equal(await page.title(), 'EvalError', 'the page forbids eval');
  console.log('hashema/mini on the page, and hashema on the server: passed');
} finally {
  await browser.close();
  server.close();
}
