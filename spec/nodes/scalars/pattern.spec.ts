import fc from 'fast-check';
import { compile } from '../../../lib';
import { runs } from '../../support/arbitraries';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  rejects,
} from '../../support/expectations';

test('a regex matches strings, and nothing that would turn into one', () => {
  accepts(/\d+/, ['1', 'a1b']);
  rejects(/\d+/, ['a', 1, ['1'], null]);
  expect(messageOf(/\d+/, 'a')).toBe(expectedToMatch('/\\d+/', '"a"'));
  expect([...placesOf(/a/, 'b'), ...placesOf(/a/, 1)]).toEqual(['/ pattern', '/ type']);
  printsAs(/a\/b/giu, '/a\\/b/giu');
});

test.each([/a/g, /a/y])('%p keeps no state, and its lastIndex is untouched', (regex) => {
  regex.lastIndex = 7;
  accepts([regex], [['a', 'a', 'a']]);
  expect(regex.lastIndex).toBe(7);
});

test('a sticky regex matches at the start alone', () => {
  rejects(/a/my, ['ba', 'b\na']);
});

test("patterns of fixed width give the regex engine's own answers", () => {
  const atom = fc.constantFrom(
    ...String.raw`a k - : / \d \w \. \$ \\ \/ . [a-c] [^a] [] [^] [\d-] [$^] \s \b | é 😀`.split(
      ' ',
    ),
  );
  const piece = fc.tuple(atom, fc.constantFrom('', '', '', '{2}', '{0}', '{1,2}', '?'));
  const flags = fc.constantFrom('', 'i', 'm', 's', 'u', 'iu', 'g');
  const text = fc.string({ unit: fc.constantFrom(...'aAk1-.$\\/\né😀\u212a'), maxLength: 3 });
  let matched = 0;
  const pieces = fc.array(piece, { minLength: 1, maxLength: 3 });
  const property = fc.property(
    pieces,
    flags,
    fc.array(text, { minLength: 40, maxLength: 40 }),
    (parts, flags, texts) => {
      const source = `^${parts.flat().join('')}$`;
      fc.pre(!/\\b[{?]|\|[{?]/.test(source));
      const wanted = texts.map((each) => new RegExp(source, flags).test(each));
      expect(texts.map(compile(new RegExp(source, flags)).matches)).toEqual(wanted);
      matched += wanted.filter(Boolean).length;
    },
  );
  fc.assert(property, runs(1000));
  expect(matched).toBeGreaterThan(500);
});
