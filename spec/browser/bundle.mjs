// Runs the bundle in headless Chromium, on a local page that forbids eval and on one that allows it.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { buildSync } from 'esbuild';

const POLICIES = { '/strict': "script-src 'self'", '/lax': "script-src 'self' 'unsafe-eval'" };

const entryPoints = [fileURLToPath(new URL('page.mjs', import.meta.url))];
const [script] = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles;

const server = createServer(({ url }, response) => {
  const policy = POLICIES[url];
  if (!policy)
    return response.writeHead(200, { 'content-type': 'text/javascript' }).end(script.text);
  response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
  response.end('<!doctype html><body><script src="/page.js"></script>');
});
await once(server.listen(0, '127.0.0.1'), 'listening');

async function resultAt(path) {
  const profile = mkdtempSync(join(tmpdir(), 'hashema-chromium-'));
  const args = [
    '--headless',
    '--disable-gpu',
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    `--user-data-dir=${profile}`,
    // Chromium's sandbox does not start for root, as in a container.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--dump-dom',
    `http://127.0.0.1:${server.address().port}${path}`,
  ];
  try {
    const { stdout } = await promisify(execFile)(process.env.CHROMIUM ?? 'chromium', args, {
      timeout: 60_000,
    });
    return JSON.parse(/<body>(.*)<\/body>/s.exec(stdout)[1]);
  } finally {
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  }
}

try {
  for (const [path, outcome] of [
    ['/strict', 'EvalError'],
    ['/lax', 'generated'],
  ]) {
    assert.deepEqual(await resultAt(path), {
      attemptsWhenOff: [],
      attempts: [outcome],
      right: 10_000,
      message: 'expected /tags/1 to match\n\tString\nbut got\n\t1',
      parsed: { page: 2, size: 20 },
      tooDeep: 'too_deep',
    });
    console.log(`${POLICIES[path]}: passed`);
  }
} finally {
  server.close();
}
