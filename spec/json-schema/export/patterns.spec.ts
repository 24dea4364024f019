import fc from 'fast-check';
import { HashOf, InvalidSchemaError, toJSONSchema } from '../../../lib';
import { runs } from '../../support/arbitraries';
import { agree } from './support';

const patternOf = (source) => toJSONSchema(new RegExp(source)).pattern;

test.each([
  ['\\d\\-\\d', '\\d-\\d'],
  ['^[\\w-.]+\\@$', '^[\\w\\-.]+@$'],
  ['[\\w-a-z]', '[\\w\\-a\\-z]'],
  ['{a}]{2}', '\\{a\\}\\]{2}'],
  ['\\p{L}', 'p\\{L\\}'],
  ['\\u{2}', 'u{2}'],
  ['(?<a>\\_)\\k<a>', '(?<a>_)\\k<a>'],
  ['^[a\\-z-]\\.$', '^[a\\-z-]\\.$'],
])('/%s/ is %s in Unicode mode', (source, pattern) => {
  expect(patternOf(source)).toBe(pattern);
});

test('one that is in Unicode mode stays as it is', () => {
  expect(toJSONSchema(/\p{L}/u).pattern).toBe('\\p{L}');
});

test.each(['\\01', '(?=a)+', '\\c'])('/%s/ is refused', (source) => {
  expect(() => patternOf(source)).toThrow('illegal in Unicode mode');
});

test("a hash's patterns are rewritten too", () => {
  const template = HashOf({}, { patterns: [[new RegExp('^x\\-'), Number]] });
  agree(template, [{ 'x-a': 1 }], [{ 'x-a': 'a' }, { x: 1 }], ['draft-07']);
});

test('a random expression is refused, or matches the same text', () => {
  const pieces = String.raw`\ \ \- [ ] [^ - { } {2} , a k p u x B 1 41 \w \d ( ) (?<a> <a> ^ $ . + _`;
  const source = fc.array(fc.constantFrom(...pieces.split(' ')), { maxLength: 7 });
  const texts = [...'-[]{},akpuxB1A_\\^'].flatMap((a) => [a, a + a, `${a}-`, `a${a}`, `${a}{a}`]);
  let rewritten = 0;
  const property = fc.property(source, (parts) => {
    let regex, pattern;
    try {
      regex = new RegExp(parts.join(''));
      pattern = toJSONSchema(regex).pattern;
    } catch (error) {
      if (regex && !(error instanceof InvalidSchemaError)) throw error;
      return;
    }
    if (pattern !== regex.source) rewritten++;
    const unicode = new RegExp(pattern, 'u');
    expect(texts.filter((text) => unicode.test(text) !== regex.test(text))).toEqual([]);
  });
  fc.assert(property, runs(4000));
  expect(rewritten).toBeGreaterThan(400);
});
