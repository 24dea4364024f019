import { SAMPLES } from '../../examples/playground/src/page/samples.mjs';
import { expect, pageTest } from './support.mjs';

/** An editor's outline is drawn around all of it. */
const outlineOf = (element) => getComputedStyle(element.closest('.cm-editor') ?? element).outline;

pageTest('Tab visits every control, with a name and an outline', async ({ page }) => {
  const focused = page.locator(':focus');
  for (const name of [
    ...SAMPLES.map((sample) => sample.name),
    ...['Undo in the template', 'Redo in the template', 'Template'],
    ...['Infer from data', 'From JSON Schema', 'To JSON Schema'],
    ...['Undo in the data', 'Redo in the data', 'Data as JSON'],
    ...['Annotated data', 'Output of parse'],
  ]) {
    await page.keyboard.press('Tab');
    await expect(focused).toHaveAccessibleName(name);
    await expect.poll(() => focused.evaluate(outlineOf)).toContain('solid 2px');
  }
});

pageTest('a dialog works by keyboard, and gives the focus back', async ({ page, textOf }) => {
  const opener = page.getByRole('button', { name: 'From JSON Schema' });
  await opener.press('Enter');
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
  for (const key of ['Enter', 'Tab', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => textOf('Template')).toContain('uri');
  await expect(opener).toBeFocused();
});

pageTest(
  'it fits a phone, with the verdict in sight',
  async ({ page, check, click, verdict }) => {
    const width = () => page.evaluate(() => document.documentElement.scrollWidth);
    await expect(verdict).toBeInViewport({ ratio: 1 });
    const long = 'x'.repeat(500);
    for (const template of ['String', 'Number', long]) {
      await check(template, `"${long}"`);
      expect(await width()).toBe(320);
    }
    await click('From JSON Schema');
    await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  },
  { viewport: { width: 320, height: 640 } },
);
