import {
  ArrayOf,
  Both,
  compile,
  Dictionary,
  ExactlyOne,
  Lazy,
  Not,
  Transform,
  Value,
} from '../../lib';
import { accepts, messageOf, placesOf, rejects } from '../support/expectations';

const nest = (levels) => Array.from({ length: levels - 1 }).reduce((inner) => [inner], []);
const nested = [];
nested.push(nested);

describe('maxDepth', () => {
  test('counts containers, up to 512 by default', () => {
    accepts(nested, [nest(512)]);
    rejects(nested, [nest(513)]);
    accepts({ a: [1] }, [{ a: [1] }], { maxDepth: 2 });
    rejects({ a: [1] }, [{ a: [] }], { maxDepth: 1 });
    accepts(Dictionary(Value([[1]])), [{ a: [[1]] }], { maxDepth: 3 });
    rejects(Dictionary(Value([[1]])), [{ a: [[1]] }], { maxDepth: 2 });
  });

  test('holds for the alternatives that are tried after a match by a cast', () => {
    const options = { cast: true, maxDepth: 1 };
    for (const first of [[Object], Lazy(() => [Object])])
      rejects([first, { a: {} }], [{ a: {} }], options);
    rejects(
      [
        Number,
        Both(
          Transform(String, () => [[]]),
          [[]],
        ),
      ],
      ['1'],
      options,
    );
  });

  test('does not count what the check never looks into', () => {
    accepts({ a: Array }, [{ a: nest(1000) }], { maxDepth: 1 });
  });

  test('stops the check altogether, with one mismatch', () => {
    const [template, value] = [
      { a: 1, b: [[1]] },
      { a: 2, b: [[1]] },
    ];
    expect(placesOf(template, value, { maxDepth: 2 })).toEqual(['/b/0 too_deep']);
    expect(messageOf(template, value, { maxDepth: 2 })).toBe(
      'expected /b/0 to nest no deeper than maxDepth (2) allows; the data is too deep, or cyclic',
    );
  });

  test.each([
    ['Not', Not(nested)],
    ['an alternative', [nested, Object]],
    ['ExactlyOne', ExactlyOne(Object, nested)],
    ['contains', ArrayOf(Object, { contains: Not(nested) })],
  ])('%s does not turn it into a pass, nor running out of stack', (_, template) => {
    for (const maxDepth of [512, Infinity]) {
      const codes = compile(template, { maxDepth })
        .compare(nest(100_000))
        .mismatches.map(({ code }) => code);
      expect(codes).toEqual(['too_deep']);
    }
  });
});

test('collecting stops at maxMismatches, and truncated says that there are more', () => {
  const collect = (length, options?) => {
    const { mismatches, truncated } = compile([1], options).compare(Array(length).fill(2));
    return [mismatches.length, truncated];
  };
  expect([collect(100), collect(101)]).toEqual([
    [100, false],
    [100, true],
  ]);
  expect([collect(3, { maxMismatches: 2 }), collect(500, { maxMismatches: Infinity })]).toEqual([
    [2, true],
    [500, false],
  ]);
});
