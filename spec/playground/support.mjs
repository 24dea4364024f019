// Serves the built playground as a static host would, from a folder and with no headers of its own.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';

import { after, test } from 'node:test';
import { expect as baseExpect } from '@playwright/test';
import { buildPage } from '../../examples/playground/build.mjs';
import { launchChromium } from '../browser/chromium.mjs';

export const expect = baseExpect.configure({ timeout: 15_000 });

export const pagePath = buildPage();

/** The paths that the server was asked for during the current test. */
export const requests = [];

const server = createServer(({ url }, response) => {
  requests.push(url);
  const isPage = url.startsWith('/some/folder/');
  response.writeHead(200, { 'content-type': isPage ? 'text/html' : 'text/javascript' });
  response.end(isPage ? readFileSync(pagePath) : '');
});
await once(server.listen(0, '127.0.0.1'), 'listening');

export const origin = `http://127.0.0.1:${server.address().port}`;
export const pageURL = `${origin}/some/folder/`;

const browser = await launchChromium();

after(async () => {
  await browser.close();
  server.close();
});

function controlsOf(page) {
  const editor = (label) => page.getByRole('textbox', { name: label });
  const verdict = page.getByRole('status', { name: 'Verdict' });
  const settled = () => expect(verdict).toHaveAttribute('aria-busy', 'false');
  const type = async (label, text) => {
    await editor(label).press('ControlOrMeta+a');
    await page.keyboard.press('Delete');
    await page.keyboard.insertText(text);
  };
  return {
    page,
    editor,
    verdict,
    settled,
    type,
    annotated: page.getByRole('region', { name: 'Annotated data' }),
    output: page.getByRole('region', { name: 'Output' }),
    click: (label) => page.getByRole('button', { name: label, exact: true }).click(),
    textOf: async (label) => (await editor(label).locator('.cm-line').allTextContents()).join('\n'),
    /** Types a template, and data if there is any, and waits for their verdict. */
    async check(template, data) {
      if (data !== undefined) await type('Data', data);
      await type('Template', template);
      await settled();
    },
  };
}

/** A test on a new page, which fails if the page throws an error. */
export function pageTest(title, action, { url = pageURL, ...options } = {}) {
  test(title, async () => {
    requests.length = 0;
    const page = await browser.newPage(options);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    try {
      await page.goto(url);
      const controls = controlsOf(page);
      await controls.settled();
      await action(controls);
      assert.deepEqual(errors, []);
    } finally {
      await page.close();
    }
  });
}
