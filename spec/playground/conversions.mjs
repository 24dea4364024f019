import { expect, pageTest } from './support.mjs';

pageTest('an inferred template matches, and can be undone', async (controls) => {
  const { page, check, click, settled, textOf, type, verdict } = controls;
  await check('{ mine: String }', '{ "id": 1, "tags": ["a"], "import x": "export" }');
  await click('Infer from data');
  await expect(verdict).toContainText('Valid');
  await expect(page.locator('#template-note')).toContainText('Undo brings back');
  const inferred = await textOf('Template');

  await type('Data', '{ "id": 1, "tags": [2], "import x": "" }');
  await settled();
  await expect(page.locator('.mismatch')).toHaveText(['2']);

  await click('Undo in the template');
  expect(await textOf('Template')).toBe('{ mine: String }');
  await click('Redo in the template');
  expect(await textOf('Template')).toBe(inferred);
});

pageTest('a sample can be undone', async ({ check, click, textOf }) => {
  await check('Number', '42');
  await click('Union');
  await click('Undo in the template');
  await click('Undo in the data');
  expect([await textOf('Template'), await textOf('Data')]).toEqual(['Number', '42']);
});

pageTest('a conversion that fails leaves the text alone', async (controls) => {
  const { page, check, click, textOf, type } = controls;
  await check('Number', 'nul');
  await click('Infer from data');
  await expect(page.locator('#template-note')).toContainText('The data is not valid JSON');

  await click('From JSON Schema');
  await type('JSON Schema to convert', '{ "minimum": "18" }');
  await click('Convert to a template');
  await expect(page.locator('#import-note')).toContainText('at /minimum: it must be a number');
  await page.keyboard.press('Escape');
  expect(await textOf('Template')).toBe('Number');
  await click('From JSON Schema');
  expect(await textOf('JSON Schema to convert')).toBe('{ "minimum": "18" }');
  await click('Close');

  await check('{ a: ');
  await click('To JSON Schema');
  await expect(page.locator('#template-note')).toContainText('syntax error');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

pageTest(
  'a recursive template goes to JSON Schema and back',
  async ({ page, check, click, settled, textOf, type, verdict }) => {
    const tree = 'const tree = { size: Range(1, 9), children: [Lazy(() => tree)] };';
    await check(tree, '{ "size": 1, "children": [{ "size": 10, "children": [] }] }');
    await click('To JSON Schema');
    await click('Copy');
    await expect(page.locator('#export-note')).toHaveText('Copied.');
    const jsonSchema = await page.evaluate(() => navigator.clipboard.readText());
    expect(jsonSchema).toContain('"maximum": 9');
    await click('Close');

    await check('Anything');
    await click('From JSON Schema');
    await type('JSON Schema to convert', jsonSchema);
    await click('Convert to a template');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await settled();
    await expect(verdict).toContainText('Found 1 issue');
    await expect(page.locator('.mismatch')).toHaveText(['10']);
    await click('Undo in the template');
    expect(await textOf('Template')).toBe('Anything');
  },
  { permissions: ['clipboard-read', 'clipboard-write'] },
);

pageTest('an export says what it leaves out', async ({ page, check, click, textOf }) => {
  await check('{ even: (n) => n % 2 === 0 }');
  await click('To JSON Schema');
  await expect(page.locator('#export-note')).toContainText(/allows more.*\/even/s);
  expect(JSON.parse(await textOf('The template as JSON Schema')).properties).toEqual({ even: {} });
});

pageTest('a conversion does not replace what was typed after it began', async (controls) => {
  const { page, editor, settled, textOf } = controls;
  await editor('Template').press('ControlOrMeta+a');
  // Both happen in one task of the page, so the edit comes before the worker's answer.
  await editor('Template').evaluate((element) => {
    document.getElementById('infer').click();
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Hash');
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await settled();
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await textOf('Template')).toBe('Hash');
});
