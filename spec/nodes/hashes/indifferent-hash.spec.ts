import { Dictionary, Optional } from '../../../lib';
import {
  accepts,
  messageOf,
  mismatchesOf,
  outputOf,
  placesOf,
  refuses,
  rejects,
} from '../../support/expectations';

const byText = { indifferentAccess: true };
const anyCase = { indifferentAccess: 'case' };

test('keys are compared as strings, and a Map is accepted as a hash', () => {
  const values = [
    { id: 1 },
    { [Symbol('id')]: 1 },
    new Map([['id', 1]]),
    new Map([[Symbol('id'), 1]]),
  ];
  for (const value of values)
    expect(outputOf({ id: Number }, value, byText)).toStrictEqual({ id: 1 });
  accepts({ 1: String }, [new Map([[1, 'a']])], byText);
  accepts(new Map([[1, String]]), [new Map([['1', 'a']])], byText);
  rejects({ id: Number }, [{ ID: 1 }, { id: 1, [Symbol('other')]: 1 }, []], byText);
  rejects({ id: Number }, values.slice(1));
});

test("'case' joins the spellings of a name, and parse answers in the template's", () => {
  const template = { userId: Number, home: { zipCode: Optional(String) } };
  for (const key of ['userId', 'user_id', 'User-Id', 'USER_ID']) {
    const output = outputOf(template, { [key]: 1, HOME: { zip_code: 'a' } }, anyCase);
    expect(output).toStrictEqual({ userId: 1, home: { zipCode: 'a' } });
  }
  rejects({ id: Number }, [{ _id: 1 }], anyCase);
});

test("a mismatch is located in the data's spelling", () => {
  expect(placesOf({ userId: Number }, { user_id: 'a' }, anyCase)).toEqual(['/user_id type']);
});

test('two spellings in the data are a mismatch', () => {
  const value = { userId: 1, user_id: 1 };
  expect(mismatchesOf({ userId: Number }, value, anyCase)).toMatchObject([
    { code: 'keys', ambiguousKeys: ['userId'] },
  ]);
  expect(messageOf({ userId: Number }, value, anyCase)).toMatch(
    'ambiguous keys were:\n\t["userId", "user_id"]',
  );
  rejects(Dictionary(Number), [{ a: 1, [Symbol('a')]: 2 }], byText);
});

test('two spellings in the template are refused', () => {
  refuses(
    () => ({ a: { userId: 1, user_id: 1 } }),
    /at \/a: "userId" and "user_id" are one key/,
    anyCase,
  );
});

test('discriminators are found in any spelling', () => {
  const template = [
    { eventType: 'a', n: Number },
    { eventType: 'b', n: String },
  ];
  accepts(template, [{ event_type: 'b', N: 'x' }], anyCase);
  expect(placesOf(template, { event_type: 'b', N: 1 }, anyCase)).toEqual(['/N type']);
  expect(placesOf(template, { event_type: 'c', N: 1 }, anyCase)).toEqual([
    '/event_type alternatives',
  ]);
});
