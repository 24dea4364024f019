// Fills in forms under Chromium: the sign-up example, and one of react-hook-form's.
// With SCREENSHOT set to a file's name, it saves a picture of the sign-up form's errors there.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { serve } from '@hono/node-server';
import { buildSync } from 'esbuild';
import { createApp } from '../../examples/sign-up/app.mjs';
import { launchChromium } from './chromium.mjs';

const PICTURE = { name: 'me.png', mimeType: 'image/png', buffer: Buffer.from('a few bytes') };

async function submit(page, fields) {
  for (const [name, value] of Object.entries(fields)) await page.fill(`[name="${name}"]`, value);
  await Promise.all([page.waitForEvent('load'), page.click('button')]);
}

const errorsOn = (page) =>
  page.$$eval('.error:not(:empty)', (all) =>
    Object.fromEntries(all.map(({ id, textContent }) => [id.replace('-error', ''), textContent])),
  );

async function signUp(browser, url, users) {
  const page = await browser.newPage({ locale: 'de-DE', viewport: { width: 480, height: 760 } });
  await page.goto(url);
  await page.setInputFiles('[name=avatar]', { ...PICTURE, name: 'a.txt', mimeType: 'text/plain' });
  await page.check('[name=news]');
  await submit(page, { name: 'Ada', password: 'long enough', again: 'another', age: '17' });
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  assert.deepEqual(await errorsOn(page), {
    name: 'Dieser Name ist vergeben',
    email: 'Pflichtfeld',
    again: 'Die Passwörter stimmen nicht überein',
    age: 'Muss zwischen 18 und 120 sein',
    avatar: 'Bitte ein Bild von höchstens 1 MB wählen',
  });

  const right = { email: 'bo@example.com', password: 'long enough', again: 'long enough' };
  await page.setInputFiles('[name=avatar]', PICTURE);
  await submit(page, { ...right, name: 'Bo', age: '30' });
  assert.equal(await page.textContent('h1'), 'Willkommen, Bo');
  const { avatar, ...bo } = users.get('bo');
  assert.deepEqual(bo, { name: 'Bo', email: right.email, age: 30, news: true });
  assert.equal(await avatar.text(), 'a few bytes');

  await page.goto(url);
  await submit(page, { ...right, name: 'Cy' });
  const untouched = { age: undefined, avatar: undefined, news: false };
  assert.deepEqual(users.get('cy'), { name: 'Cy', email: right.email, ...untouched });
}

async function inThePage(browser) {
  const entryPoints = [fileURLToPath(new URL('forms-page.mjs', import.meta.url))];
  const [script] = buildSync({ entryPoints, bundle: true, minify: true, write: false }).outputFiles;
  const page = await browser.newPage();
  await page.addScriptTag({ content: script.text });
  const outcome = async (selector) => {
    await page.click('button');
    return JSON.parse(await page.textContent(selector));
  };
  await page.fill('[name="items.1.qty"]', 'two');
  assert.deepEqual(await outcome('#errors'), { name: 'Required', qty: 'Must be a number' });
  await page.fill('[name=name]', 'Bo');
  await page.fill('[name="items.1.qty"]', '2');
  await page.setInputFiles('[name=photo]', PICTURE);
  const wanted = { name: 'Bo', items: [{ qty: 2 }], news: false, photo: 'me.png' };
  assert.deepEqual(await outcome('#data'), { resolved: wanted, fromAnotherRealm: wanted });
}

const users = new Map([['ada', { name: 'Ada' }]]);
const browser = await launchChromium();
const server = serve({ fetch: createApp(users).fetch, hostname: '127.0.0.1', port: 0 });
try {
  await once(server, 'listening');
  await signUp(browser, `http://127.0.0.1:${server.address().port}/`, users);
  console.log('the sign-up form: passed');
  await inThePage(browser);
  console.log('react-hook-form, and a FormData of another realm: passed');
} finally {
  await browser.close();
  server.close();
}
