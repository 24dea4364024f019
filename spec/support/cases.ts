// A case is a template, and a source of data that matches it.
import fc from 'fast-check';

export const { constantFrom: among, oneof, tuple } = fc;
export const KEYS = ['a', 'b', 'type', 'userId', 'x/~y', '0', 'user_id'];
export const HOSTILE_KEYS = ['', 'constructor', '__proto__', 'toString', '"\n${x}*/\u2028'];
export const JSON_VALUES = [
  null,
  true,
  false,
  0,
  1,
  2,
  -3,
  2.5,
  '',
  ' ',
  'a',
  'ab',
  'AB-1',
  '1',
  'yes',
];
export const OTHER_VALUES = [
  undefined,
  NaN,
  -0,
  Infinity,
  1n,
  new Date(0),
  new Date(NaN),
  new Set([1]),
];

export const leaf = (template, ...samples) => ({ template, data: among(...samples) });

export const templatesOf = (cases) => cases.map(({ template }) => template);
export const dataOf = (cases) => cases.map(({ data }) => data);
export const around =
  (wrap, ...more) =>
  (inner) => ({
    template: wrap(inner.template),
    data: more.length ? oneof(inner.data, among(...more)) : inner.data,
  });
export const choice = (combine) => (cases) => ({
  template: combine(...templatesOf(cases)),
  data: oneof(...dataOf(cases)),
});
export const listOf = (wrap) => (inner) => ({
  template: wrap(inner.template),
  data: fc.array(inner.data, { maxLength: 3 }),
});

export function hashOf(fields, wrap = (shape) => shape, Container = null) {
  const make = (entries) => (Container ? new Container(entries) : Object.fromEntries(entries));
  return {
    template: wrap(make(fields.map(([key, { template }]) => [key, template]))),
    data: tuple(...fields.map(([, { data }]) => data)).map((values) =>
      make(
        fields.flatMap(([key], index) =>
          values[index] === undefined ? [] : [[key, values[index]]],
        ),
      ),
    ),
  };
}
