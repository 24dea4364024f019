import * as h from '../../lib';
import { de, en } from '../../lib/messages';

/** The messages for each value in turn, by `~standard` and by `safeParse`, which must agree. */
function messagesFor(template, values, messages) {
  const schema = h.compile(template, { messages });
  const first = values.map((value) => schema['~standard'].validate(value).issues[0].message);
  expect(values.map((value) => schema.safeParse(value).mismatches[0].message)).toEqual(first);
  return first;
}

test('one node is worded by the code and the kind of each value', () => {
  expect(messagesFor(h.Length(2), ['a', ['a'], { a: 1 }, 1, 'b'], en)).toEqual([
    'Must be at least 2 characters',
    'Must have at least 2 items',
    'Must have at least 2 entries',
    'Must be text',
    'Must be at least 2 characters',
  ]);
});

test('a node that schemas share is worded by the table of each', () => {
  const tables = [en, de, { ...en, type: 'No' }, en];
  expect(tables.flatMap((table) => messagesFor(Number, [''], table))).toEqual([
    'Must be a number',
    'Muss eine Zahl sein',
    'No',
    'Must be a number',
  ]);
});

test("a user's function words each mismatch", () => {
  const table = { ...en, type: ({ actual }) => `Not ${actual}` };
  expect(messagesFor(Number, ['a', 'b'], table)).toEqual(['Not a', 'Not b']);
});

test('a Describe around a shared node changes no other place', () => {
  const template = { a: h.Describe(Number, { message: 'Own' }), b: Number };
  const values = [
    { a: '', b: 1 },
    { a: 1, b: '' },
    { a: '', b: 1 },
  ];
  expect(messagesFor(template, values, en)).toEqual(['Own', 'Must be a number', 'Own']);
});

test('a union is worded by the reason of each value', () => {
  const template = [h.Both(String, h.Length(3), /^a/), ''];
  expect(messagesFor(template, ['x', 'xyz'], en)).toEqual([
    'Must be at least 3 characters',
    'Is not in the right format',
  ]);
});
