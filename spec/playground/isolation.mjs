import { pathToFileURL } from 'node:url';
import { expect, origin, pagePath, pageTest, pageURL, requests } from './support.mjs';

pageTest('a template that never ends is stopped', async ({ page, check, verdict }) => {
  for (const template of ['while (true);', 'RefineAsync(Anything, () => new Promise(() => {}))']) {
    await check(template);
    await expect(verdict).toContainText('Stopped after 2 seconds');
  }
  await check('Anything');
  await expect(verdict).toContainText('Valid');
  await expect.poll(() => page.workers().length).toBe(0);
});

pageTest('a slow answer does not replace a newer one', async ({ page, check, type, verdict }) => {
  const started = page.waitForEvent('console');
  await type(
    'Template',
    "console.log('started'); for (const end = Date.now() + 1500; Date.now() < end; ); String",
  );
  await started;
  await check('Anything');
  await expect(verdict).toContainText('Valid');
  // By then both the slow answer and its time limit would have come.
  await page.waitForTimeout(2200);
  expect(await verdict.textContent()).toContain('Valid');
});

pageTest('a template does not affect the next one', async ({ check, verdict, output }) => {
  await check("postMessage('hello'); JSON.parse = () => 2; Number", '1');
  await expect(output).toHaveText('2');
  await check('1');
  await expect(verdict).toContainText('Valid');
});

pageTest("users' text stays text", async ({ page, check, click, verdict, annotated, output }) => {
  const html = '<img src=x><b>bold</b>';
  const data = JSON.stringify({ [html]: html });
  const expectText = async (place) => {
    await expect(place).toContainText(html);
    await expect(page.locator('img[src], b')).toHaveCount(0);
  };
  await check('Anything', data);
  await expectText(output);
  await check('Dictionary(Number)');
  await expectText(annotated);
  await expectText(output);
  await check(`throw new Error('${html}')`);
  await expectText(verdict);
  await click('To JSON Schema');
  await expectText(page.locator('#template-note'));
});

pageTest('neither the page nor a template can make a request', async ({ page, check, output }) => {
  const url = JSON.stringify(`${origin}/wanted.js`);
  for (const request of [`fetch(${url})`, `import(${url})`, `importScripts(${url})`]) {
    await check(`RefineAsync(Anything, async () => (await ${request}, true), { message: 'No' })`);
    await expect(output, request).toContainText('ValidationError');
  }
  await expect(page.evaluate(`fetch(${url})`)).rejects.toThrow('Failed to fetch');
  expect(requests).toEqual(['/some/folder/']);
});

pageTest(
  'it takes nothing from the URL',
  async ({ textOf }) => expect(await textOf('Template')).toContain('rating: Optional'),
  { url: `${pageURL}?template=String&data=1#template=String` },
);

pageTest(
  'it works from a disk',
  async ({ verdict }) => expect(verdict).toContainText('Found 2 issues'),
  { url: pathToFileURL(pagePath).href },
);
