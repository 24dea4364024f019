import { SAMPLES } from '../../examples/playground/src/page/samples.mjs';
import { expect, pageTest } from './support.mjs';

pageTest(
  'it opens with a sample whose wrong places are marked',
  async ({ page, verdict, annotated, output }) => {
    await expect(verdict).toHaveText('Invalid Found 2 issues in the data.');
    await expect(annotated.locator('.wrong')).toHaveText([
      '> rating: 7 ← expected Range(1, 5)',
      '> title: 123 ← expected String',
    ]);
    await expect(output).toContainText('/posts/1/title: expected String');
    await expect(page.locator('.mismatch')).toHaveText(['7', '123']);
    const path = process.env.SCREENSHOT_PLAYGROUND;
    if (path) await page.screenshot({ path, fullPage: true });
  },
  { viewport: { width: 1240, height: 700 } },
);

pageTest('each sample shows what it is about', async ({ click, settled, output }) => {
  const outputs = {
    'Query string': /page: 2,\s+size: 20,\s+since: new Date\("2024-01-31T00.*\s+tags: \["red", "g/,
    'Sign-up form': /email: Must be an email address\s+\/password: Must be at least 8 characters/,
    Union: /expected \/payments\/1 [^]*"iban"[^]*"last4"/,
    Recursion: /author: "Cy", likes: 0, replies: \[]/,
    'API response': /expected \/rating/,
  };
  expect(Object.keys(outputs).sort()).toEqual(SAMPLES.map(({ name }) => name).sort());
  for (const [name, wanted] of Object.entries(outputs)) {
    await click(name);
    await settled();
    await expect(output).toHaveText(wanted);
  }
});

pageTest('it checks as one types', async ({ page, check, verdict }) => {
  await check('', '{ "id": 1 }');
  await page.keyboard.type('{ id: Integer');
  await expect(verdict).toContainText('Valid');
  await page.keyboard.type(', name: Str');
  await expect(verdict).toContainText('Str is not defined');
  await page.getByRole('option', { name: 'String', exact: true }).click();
  await expect(verdict).toContainText('Found 1 issue in');
});

pageTest('a template is an expression or a module', async ({ check, type, output }) => {
  await type('Data', '{ "a": 1 }');
  const shape = "{ a: Number, b: Default(String, 'x') }";
  for (const template of [
    `// note\n${shape}; // note`,
    `const Range = Number\n{ a: Range, b: Default(String, 'x') }`,
    `const other = 1, last = ${shape} // note`,
    `import {\n  Default as D,\n} from "hashema"\nexport const s = { a: 1, b: D(String, 'x') };`,
    `import * as h from 'hashema';\nexport default h.compile(${shape});`,
    `export default ${shape}`,
    `const a = ${shape}, b = 1;\nexport { a as schema };`,
    `RefineAsync(${shape}, async () => true)`,
  ]) {
    await check(template);
    await expect(output, template).toHaveText('{ a: 1, b: "x" }');
  }
});

pageTest('a mistake in the template is a message', async ({ check, editor, verdict, output }) => {
  for (const [template, message] of [
    ['{\n  a: String,\n  b: ', 'Line 3: Unexpected end of input'],
    ['const a = {\n  b: 1 2,\n};', 'Line 2: Unexpected number'],
    ['import {', 'syntax error'],
    ['export const a =', 'syntax error'],
    ['// nothing', 'There is no template'],
    ['Range(5, 1)', /has a mistake.*Range/s],
    ['{ a: Optional }', /has a mistake.*Optional/s],
    ['throw null', 'It threw null'],
    ["Lazy(() => { throw new TypeError('late') })", 'late'],
    ["import { z } from 'zod';\nString", 'only hashema and hashema/messages can be imported'],
    ["import { Optionl } from 'hashema';\nString", 'no export named Optionl'],
  ]) {
    await check(template);
    await expect(verdict, template).toContainText(message);
    await expect(editor('Template')).toHaveAttribute('aria-invalid', 'true');
    await expect(output).toHaveText('Nothing was checked.');
  }
  await check('Anything');
  await expect(editor('Template')).toHaveAttribute('aria-invalid', 'false');
});

pageTest('a reload keeps the text', async ({ page, check, settled, textOf }) => {
  await check('Number', '42');
  await page.reload();
  await settled();
  expect([await textOf('Template'), await textOf('Data')]).toEqual(['Number', '42']);
});

pageTest('data that is not JSON is a message', async ({ page, type, editor, verdict }) => {
  await type('Data', '{ "a": 1, }');
  await expect(verdict).toContainText(/The data is not valid JSON.*line 1/s);
  await expect(editor('Data')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.locator('.mismatch')).toHaveCount(0);
  await type('Data', ' ');
  await expect(verdict).toContainText('There is no data');
});

pageTest('the underlines follow odd keys and paths', async ({ page, check }) => {
  const underlined = page.locator('.mismatch');
  await check('{ "a/b": [[1, 2]], c: String }', '{ "a/b": [], "a\\u002fb": [1, 3], "d": true }');
  await expect(underlined).toHaveText(['{', '3', 'true']);
  await check('Both(Transform(String, JSON.parse), { a: [String] })', '"{\\"a\\":[1]}"');
  await expect(underlined).toHaveText(['"{\\"a\\":[1]}"']);
  await check('{ [Symbol()]: Number }', '{}');
  await expect(underlined).toHaveText(['{']);
});

pageTest('the output shows what JSON cannot', async ({ check, output }) => {
  await check('Transform(1, () => { const a = [1n, new Set([2])]; a.push(a); return a })', '1');
  await expect(output).toHaveText('[1n, new Set([2]), [Circular]]');
  await check("Transform(1, () => 'x'.repeat(1e6))");
  await expect(output).toContainText('… 950002 more characters');
});

pageTest('thousands of wrong keys are all counted', async ({ check, verdict }) => {
  const entries = Array.from({ length: 5000 }, (_, index) => [`key${index}`, index]);
  await check('{}', JSON.stringify(Object.fromEntries(entries)));
  await expect(verdict).toContainText('Found 5000 issues');
});
