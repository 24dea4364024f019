import Ajv from 'ajv/dist/2020';
import {
  Anything,
  Both,
  Default,
  exampleOf,
  HashWith,
  Integer,
  Length,
  Optional,
  Range,
  toJSONSchema,
  Transform,
  When,
} from '../../../lib';
import {
  accepts,
  outputOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
  verdictOn,
} from '../../support/expectations';

describe('When', () => {
  const american = HashWith({ country: 'US' });
  const address = Both(
    { country: String, zip: Optional(String) },
    When(american, HashWith({ zip: /^\d{5}$/ })),
  );

  it('takes the branch that the condition picks', () => {
    accepts(When(String, Length(2), Integer), ['ab', 1]);
    rejects(When(String, Length(2), Integer), ['a', 1.5, [1, 2], null]);
  });

  it('accepts anything else where there is no otherwise', () => {
    accepts(When(Number, Range(0, 1)), [1, 'a', null, undefined]);
    accepts(address, [{ country: 'US', zip: '12345' }, { country: 'IE' }]);
    rejects(address, [{ country: 'US' }]);
  });

  it('takes null and false as templates', () => {
    accepts(When(String, 'a', null), ['a', null]);
    rejects(When(String, 'a', false), [null, true]);
  });

  it('has the mismatches of the branch', () => {
    expect(placesOf(address, { country: 'US', zip: '1' })).toEqual(['/zip pattern']);
    expect(placesOf(When(Array, [Number], { a: Number }), { a: '', b: 1 })).toEqual([
      '/ keys',
      '/a type',
    ]);
  });

  it('gives the output of the branch, and never that of the condition', () => {
    expect(outputOf(When(Transform(String, Number), String), '1')).toBe('1');
    expect(outputOf(When(Array, [String], { a: Default(Number, 1) }), {})).toEqual({ a: 1 });
  });

  it('lets cast reach the condition', () => {
    const options = { cast: true };
    const minor = When(HashWith({ age: Range(0, 17) }), HashWith({ guardian: String }));
    rejects(minor, [{ age: '9' }], options);
    expect(outputOf(minor, { age: '9', guardian: 'Bo' }, options)).toEqual({
      age: '9',
      guardian: 'Bo',
    });
  });

  it('does not count the casts of the condition when a union picks a branch', () => {
    const tagged = [
      Transform(When(Number, String), () => 'first'),
      Transform(String, () => 'second'),
    ];
    expect(outputOf(tagged, '1', { cast: true })).toBe('first');
  });

  it('shows the condition the keys that an earlier part of a Both strips', () => {
    const template = Both({ name: String }, When(american, { country: 'US', zip: String }));
    const options = { extraKeys: 'strip' };
    rejects(template, [{ name: 'A', country: 'US' }], options);
    expect(outputOf(template, { name: 'A', country: 'US', zip: '1', x: 1 }, options)).toEqual({
      name: 'A',
      country: 'US',
      zip: '1',
    });
  });

  it('treats a condition that throws as unmet', () => {
    accepts(
      When((value) => value.length > 0, String, null),
      [null, 'a'],
    );
  });

  it('is required as a key, and nests in lists and in itself', () => {
    rejects({ a: When(String, String) }, [{}]);
    expect(placesOf([When(String, 'a', When(Number, 1, null))], ['a', 1, null, 2])).toEqual([
      '/3 value',
    ]);
  });

  it('checks its arguments', () => {
    refuses(() => When(String), /When: the second argument must be a template/);
    refuses(() => When(undefined, String), /undefined/);
    refuses(() => When(1, 2, 3, 4), /up to 3 arguments/);
  });

  it('prints as source', () => {
    printsAs(When(String, Length(1), Anything), 'When(String, Length(1))');
    printsAs(When(String, 'a', null), 'When(String, "a", null)');
  });

  it('exports as if, then and else', () => {
    expect(toJSONSchema(When(String, /a/, Integer))).toMatchObject({
      if: { type: 'string' },
      then: { pattern: 'a' },
      else: { type: 'integer' },
    });
    const validate = new Ajv({ strict: false }).compile(toJSONSchema(address));
    for (const value of [
      { country: 'US' },
      { country: 'US', zip: '12345' },
      { country: 'IE', zip: '1' },
    ]) {
      expect(validate(value)).toBe(verdictOn(address, value));
    }
  });

  it('exports both branches where the condition cannot be expressed', () => {
    const json = toJSONSchema(
      When(() => false, String, Number),
      { unrepresentable: 'any' },
    );
    expect(['a', 1, null].map((value) => new Ajv({ strict: false }).validate(json, value))).toEqual(
      [true, true, false],
    );
  });

  it('has an example', () => {
    for (const template of [address, When(String, Length(20), null), When(Anything, null)]) {
      accepts(template, [exampleOf(template)]);
    }
  });
});

test("a condition's casts do not count in a choice among alternatives", () => {
  const marked = (mark) => Transform(String, (text) => `${text}${mark}`);
  const template = [When(Optional(Number), marked('first')), marked('second')];
  expect(outputOf(template, '', { cast: true })).toBe('first');
  expect(outputOf(template, '1', { cast: true })).toBe('1first');
});
