import fc from 'fast-check';
import { printable, widthOf } from '../../../lib/cli/output/characters';
import { excerptAt } from '../../../lib/cli/output/excerpt';

function shown(before, marked, after, width) {
  const spot = { text: before + marked + after, column: before.length + 1, length: marked.length };
  return Object.values(excerptAt({ ...spot, line: 1 }, width));
}

test('widths are those of a terminal', () => {
  expect(['a', '日', '한', 'Ａ', 'ｱ', '😀', 'e\u0301', '🇩🇪'].map(widthOf)).toEqual([
    1, 2, 2, 2, 1, 2, 1, 2,
  ]);
});

test('terminal control characters are escaped', () => {
  expect(printable('\x1b[2J\x07\x9b\r\u202e\ud800😀')).toBe(
    '\\u001b[2J\\u0007\\u009b\\u000d\\u202e\\ud800😀',
  );
});

test('a line that fits is not truncated', () => {
  expect(shown('\ta: ', '\x07', ' # b', 15)).toEqual(['  a: ', '\\u0007', ' # b']);
});

test('a long line is cut around the place', () => {
  const long = 'x'.repeat(1e6);
  expect(shown(long, '7', long, 10)).toEqual(['…xxx', '7', 'xxxx…']);
  expect(shown(long, '7', '', 10)).toEqual(['…xxxxxxxx', '7', '']);
  expect(shown('', long, '', 10)).toEqual(['', 'xxxxxxxxx…', '']);
});

test('it never passes the width, and always shows the place', () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a日😀\t\x1b\u0301'),
    maxLength: 200,
    size: 'max',
  });
  const property = fc.property(
    text,
    text,
    fc.integer({ min: 8, max: 60 }),
    (left, right, width) => {
      const pieces = shown(left, '7', right, width);
      expect(widthOf(pieces.join(''))).toBeLessThanOrEqual(width);
      expect(pieces[1]).toBe('7');
      expect(pieces.join('')).not.toMatch(/\p{Cc}|\\ud/u);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});
