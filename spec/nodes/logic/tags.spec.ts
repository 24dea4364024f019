// A discriminator is a shortcut to an alternative, and never changes a verdict.
import { Default, HashWith, Lazy, Maybe, Optional, Transform, Using } from '../../../lib';
import { DISGUISES, disguisesBut } from '../../support/disguises';
import { accepts, mismatchesOf, outputOf, placesOf, rejects } from '../../support/expectations';

const cat = { pet: 'cat', lives: Number };
const dog = { pet: 'dog', tricks: [String] };
const fish = { pet: 'fish' };

describe.each(DISGUISES)('with the first alternative %s', (_name, disguise) => {
  test.each([
    ['Maybe', Maybe(cat), null, null],
    ['Optional', Optional(cat), undefined, undefined],
    ['Default', Default(fish, fish), undefined, fish],
    ['Default for null', Default(fish, fish, { forNull: true }), null, fish],
    ['Maybe of Optional', Maybe(Optional(cat)), undefined, undefined],
    ['nested alternatives', [cat, 7], 7, 7],
  ])("%s of a union's hash accepts a non-hash", (_wrapper, first, value, output) => {
    expect(outputOf([disguise(first), dog, { pet: 'bird' }], value)).toEqual(output);
    expect(outputOf([dog, { pet: 'bird' }, disguise(first)], value)).toEqual(output);
    rejects([disguise(first), dog], [{}, { pet: 'cow' }, 'cat', []]);
  });

  test('a blank counts as no value under cast', () => {
    const options = { cast: true };
    expect(outputOf([disguise(Maybe(cat), options), dog, fish], '', options)).toBe(null);
  });

  test('a discriminator may be optional, defaulted, cast, transformed or spelt otherwise', () => {
    const among = (first) => [disguise(first), dog, fish];
    accepts(among({ pet: Optional('cat') }), [{}, { pet: 'cat' }, { pet: undefined }]);
    accepts(among({ pet: Default('cat', 'cat') }), [{}]);
    accepts(among({ pet: Maybe('cat') }), [{ pet: null }]);
    accepts(among(Using({ cast: true }, { pet: 1 })), [{ pet: '1' }]);
    accepts(among(Using({ indifferentAccess: 'case' }, { pet: 'cat' })), [{ PET: 'cat' }]);
    accepts(among(Transform({ pet: 'cat' }, () => 1)), [{ pet: 'cat' }]);
  });

  test.each([
    ['an enum', { pet: ['cat', 'lion'], lives: Number }, [dog, fish]],
    ['missing from another', cat, [dog, { wild: Boolean }]],
    ['optional in another', cat, [{ pet: Optional('dog'), lives: String }]],
    ['optional here', { pet: Optional('cat'), lives: Number }, [{ pet: 'dog', lives: String }]],
    ['within nested alternatives', [cat, dog], [[{ plant: 'fern' }, { plant: 'ivy' }]]],
    ['in an open hash', HashWith(cat), [HashWith(dog), String]],
    ['within Maybe', Maybe(cat), [Maybe(dog)]],
  ])('the intended branch is found by a discriminator that is %s', (_kind, first, others) => {
    const value = { pet: 'cat', lives: null };
    expect(placesOf([disguise(first), ...others], value)).toEqual(['/lives type']);
    expect(placesOf([...others, disguise(first)], value)).toEqual(['/lives type']);
  });

  test('with no discriminator, the intended branch is the one whose keys clearly fit best', () => {
    const union = [disguise({ street: String, city: String, zip: String }), { box: Number }];
    expect(placesOf(union, { street: 'a', city: 'b', zip: 1 })).toEqual(['/zip type']);
    expect(placesOf(union, { street: 'a', city: 1 })).toEqual(['/ keys', '/city type']);
    expect(placesOf(union, { box: 'x' })).toEqual(['/box type']);
  });

  test('a Transform that throws keeps its cause', () => {
    const cause = new URIError('malformed');
    const failing = Transform(String, () => {
      throw cause;
    });
    const causes = (template, value) => mismatchesOf(template, value).map((each) => each.cause);
    expect(causes([disguise(failing), Number], '%')).toEqual([cause]);
    expect(causes({ a: [[Boolean, [null, disguise(failing)]]] }, { a: ['%'] })).toEqual([cause]);
  });
});

test.each(disguisesBut('behind Lazy'))('a discriminator %s is found', (_name, disguise) => {
  const union = [
    { pet: disguise(['cat', 'lion']), lives: Number },
    { pet: disguise('dog'), lives: String },
  ];
  expect(placesOf(union, { pet: 'lion', lives: null })).toEqual(['/lives type']);
});

test('a cause stays with the value that it came from', () => {
  const list = [[Number, Transform(String, JSON.parse)]];
  const causes = mismatchesOf(list, ['{', true, '1', null]).map(({ cause }) => cause?.name);
  expect(causes).toEqual(['SyntaxError', undefined, undefined]);
});

test('no branch is intended where two are as close, or none is close', () => {
  const union = [
    { id: Number, a: Number },
    { id: Number, b: Number },
  ];
  expect(placesOf(union, { id: 1 })).toEqual(['/ alternatives']);
  expect(placesOf(union, { z: 1 })).toEqual(['/ alternatives']);
});

test('a discriminator is read as the options say', () => {
  const union = [
    { apiVersion: 1, size: Number },
    { apiVersion: 2, size: Boolean },
  ];
  const options = { cast: true, indifferentAccess: 'case' };
  expect(placesOf(union, { api_version: '2', size: 'x' }, options)).toEqual(['/size type']);
});

test.each([
  ['under an absent key', (later) => ({ a: Optional(later) }), {}],
  ['in an empty list', (later) => [later], []],
  ['behind Maybe', (later) => ({ a: Maybe(later) }), { a: null }],
  ['after an alternative that matches', (later) => [fish, later, dog], fish],
  ['within another branch', (later) => [{ pet: 'cat', kit: later }, fish], fish],
  ['as an optional discriminator', (later) => [fish, { pet: 'dog', kind: Optional(later) }], fish],
])('a Lazy %s is not called', (_name, around, value) => {
  const make = jest.fn(() => cat);
  for (const options of [{}, { cast: true }, { extraKeys: 'strip' }]) {
    expect(outputOf(around(Lazy(make)), value, options)).toEqual(value);
  }
  expect(make).not.toHaveBeenCalled();
});
