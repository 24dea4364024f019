// A `Describe`'s message reaches the per-key reports.
import { compile, Describe, errorTree, HashWith, messagesByPath, report } from '../../../lib';
import { disguisesBut } from '../../support/disguises';
import { mismatchesOf } from '../../support/expectations';

const CAST = { cast: true };

function issuesOf(template, value, options?) {
  const { issues } = compile(template, options)['~standard'].validate(value);
  const messages = issues.map(({ message }) => message);
  const byPath = messagesByPath(mismatchesOf(template, value, options));
  expect(Object.values(byPath).flat()).toEqual(messages);
  return issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

const age = Describe(Number, { message: 'How old are you?' });

describe.each(disguisesBut('in Either'))('%s', (_name, disguise) => {
  test.each([
    ['missing', {}],
    ['blank', { age: ' ' }],
    ['wrong', { age: 'old' }],
  ])('it sets the message of a key that is %s', (_kind, value) => {
    const form = { age: disguise(age, CAST) };
    expect(issuesOf(form, value, CAST)).toEqual(['age: How old are you?']);
    expect(issuesOf([HashWith(form)], [value], CAST)).toEqual(['0.age: How old are you?']);
  });

  test('around a hash, it sets the message of each wrong key', () => {
    const shape = disguise({ a: Number });
    const worded = Describe(shape, { message: ({ message }) => `Oh: ${message}` });
    expect(issuesOf(worded, { b: 1 })).toEqual([
      expect.stringMatching(/^a: Oh: .*missing/),
      expect.stringMatching(/^b: Oh: .*extra/),
    ]);
    expect(issuesOf(Describe(shape, { message: 'No' }), { b: 1 })).toEqual(['a: No', 'b: No']);
  });
});

test('the nearest one wins, and other keys keep their messages', () => {
  const form = { age, name: String };
  expect(issuesOf(form, {})).toEqual(['age: How old are you?', expect.stringMatching(/missing$/)]);
  expect(issuesOf(Describe(form, { message: 'Fill it in' }), {})).toEqual([
    'age: How old are you?',
    'name: Fill it in',
  ]);
});

test('a function is given the mismatch of a single key', () => {
  const name = Describe(String, { message: ({ code, path }) => `${code} at ${path}` });
  expect(issuesOf({ user: { name } }, { user: {} })).toEqual([
    'user.name: missing_key at /user/name',
  ]);
});

test('a one-line report and errorTree have the message', () => {
  const mismatches = mismatchesOf({ age }, {});
  expect(report(mismatches, { format: 'mini' })).toContain('How old are you?');
  expect(errorTree(mismatches).children.age.messages).toEqual(['How old are you?']);
});
