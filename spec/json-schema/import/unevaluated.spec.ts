import { fromJSONSchema, toSource } from '../../../lib';
import { placesOf } from '../../support/expectations';
import { judges, NUMBER, record, ref, STRING } from './support';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

test('a key that only a branch which fails names is a mismatch at that key', () => {
  const json = {
    oneOf: [record({ mode: { const: 'card' }, last4: STRING }), record({ iban: NUMBER })],
    unevaluatedProperties: false,
  };
  const card = { mode: 'card', last4: '1234' };
  judges(json, [card, { iban: 1 }], [{ ...card, other: 1 }]);
  expect(placesOf(fromJSONSchema(json), { ...card, iban: 'a' })).toEqual(['/iban not']);
  expect(toSource(fromJSONSchema(json))).toContain('When(');
});

test('an item is evaluated by contains', () => {
  judges({ contains: STRING, unevaluatedItems: { const: 0 } }, [['a', 0, 'b']], [['a', 1]]);
});

test('sixty branches that name keys take no exponential time', () => {
  const anyOf = times(60, (index) => record({ [`k${index}`]: NUMBER }));
  judges({ anyOf, unevaluatedProperties: false }, [{ k1: 1, k59: 1 }], [{ k1: 1, k59: 'a' }]);
});

test('nor do branches that are shared many times over', () => {
  const level = (index) => ({
    anyOf: ['a', 'b'].map((key) => ({ ...ref(index + 1), ...record({ [key + index]: NUMBER }) })),
  });
  const $defs = { ...times(24, level), 24: {} };
  const all = Object.fromEntries(times(24, (index) => [`a${index}`, 1]));
  judges(
    { ...ref(0), $defs, unevaluatedProperties: false },
    [all, { ...all, b23: 1 }],
    [{ ...all, b23: 'a' }],
  );
});

describe.each([3, 40])('%i branches', (count) => {
  test('with patterns that overlap', () => {
    const anyOf = times(count, (index) => ({
      patternProperties: { [`<${index}>`]: { const: index } },
    }));
    const json = { anyOf, properties: { id: true }, unevaluatedProperties: STRING };
    const good = [{ id: 1, '<1>': 1, other: 'a' }, { '<1><2>': 2 }, { '<1>': 'a' }, [1]];
    judges(json, good, [{ '<1>': 2 }, { '<1>a': 1, '<1>b': 'a' }, { other: 1 }]);
  });

  test('with contains', () => {
    const anyOf = times(count, (index) => ({ contains: { const: index }, minContains: 2 }));
    const json = { anyOf, prefixItems: [true], unevaluatedItems: STRING };
    judges(json, [[null, 1, 2, 'a', 1, 2], { a: 1 }], [[null, 1, 1, 2]]);
    expect(placesOf(fromJSONSchema(json), [null, 1, 1, 2])[0]).toMatch(/^\/3 /);
  });
});
