import {
  compile,
  Default,
  exampleOf,
  HashOf,
  HashPermitting,
  Lazy,
  Optional,
  Patch,
  pick,
  Ref,
  toJSONSchema,
  Validator,
} from '../../lib';
import { reprinted } from '../source/load';
import { accepts, outputOf, placesOf, printsAs, refuses, rejects } from '../support/expectations';

const entity = { id: Number, kind: String };

test('the keys of the bases come first; the shape wins, and then the later base', () => {
  const template = HashOf({ kind: 'pet' }, { extends: [entity, { id: String, age: Number }] });
  accepts(template, [{ id: 'a', kind: 'pet', age: 1 }]);
  expect(placesOf(template, { id: 1, kind: 'x', age: 1, b: 1 })).toEqual([
    '/ keys',
    '/id type',
    '/kind value',
  ]);
  printsAs(
    template,
    'HashOf({ kind: "pet" }, { extends: [{ id: Number, kind: String }, { id: String, age: Number }] })',
  );
  expect(toJSONSchema(template)).toEqual(toJSONSchema({ id: String, kind: 'pet', age: Number }));
  accepts(template, [exampleOf(template)]);
});

test('each key matches what it matched in its base', () => {
  const bases = [
    compile({ a: Number }, { cast: true }),
    HashPermitting({ b: 1 }),
    Lazy(() => ({ c: Default(1, 1) })),
  ];
  expect(outputOf(HashOf({}, { extends: bases }), { a: '1' })).toEqual({ a: 1, c: 1 });
  const plain = HashOf({}, { extends: [{ n: Number }] });
  expect(outputOf(plain, { n: '1' }, { cast: true })).toEqual({ n: 1 });
});

test('the other options take in the keys of the bases', () => {
  const options = {
    extends: [{ a: Optional(1), b: Optional(2) }],
    dependencies: { a: ['b'] },
    rest: String,
  };
  accepts(HashOf({}, options), [{ a: 1, b: 2, c: 'x' }]);
  rejects(HashOf({}, options), [{ a: 1 }, { c: 1 }]);
});

test('a base may be a Ref, may extend others, and may refer to what extends it', () => {
  const definitions = {
    Dog: HashOf({ good: true }, { extends: [Ref('Pet')] }),
    Pet: HashOf({ friends: [Ref('Dog')] }, { extends: [Ref('Entity')] }),
    Entity: { id: Number },
  };
  const dog = (...friends) => ({ id: 1, good: true, friends });
  const schema = compile(Ref('Dog'), { definitions });
  for (const template of [schema, reprinted(schema)]) {
    accepts(template, [dog(dog(dog()))]);
    expect(placesOf(template, dog({ id: 1, friends: [] }))).toEqual(['/friends/0 keys']);
  }
  accepts(Patch(Ref('Dog')), [{}, { id: 1 }], { definitions });
});

test('a literal base may hold what extends it', () => {
  const base = { id: Number };
  const derived = HashOf({ name: String }, { extends: [base] });
  base.next = Optional(derived);
  accepts(derived, [{ id: 1, name: 'a', next: { id: 2, name: 'b' } }]);
  rejects(derived, [{ id: 1, name: 'a', next: { id: 2 } }]);
});

test('a base that is reached in many ways is read once', () => {
  let reads = 0;
  let template = {
    get id() {
      return (reads++, Number);
    },
  };
  for (let level = 0; level < 12; level++) template = HashOf({}, { extends: [template, template] });
  expect(pick(template, 'id')).toEqual({ id: Number });
  expect(reads).toBe(1);
});

test('a Validator notices a change to a base', () => {
  const base = { id: Number };
  const template = HashOf({}, { extends: [base] });
  for (let round = 0; round < 5; round++)
    expect(new Validator({ id: 1 }, template).valid()).toBe(true);
  base.id = String;
  expect(new Validator({ id: 1 }, template).valid()).toBe(false);
});

test('circular extension is refused', () => {
  const definitions = {
    A: HashOf({}, { extends: [Ref('B')] }),
    B: HashOf({}, { extends: [Ref('A')] }),
  };
  refuses(() => Ref('A'), 'Ref("B") extends itself', { definitions });
  const self = HashOf({}, { extends: [Lazy(() => self)] });
  refuses(() => self, 'extends itself');
});

test('what cannot be a base is refused', () => {
  refuses(() => HashOf({}, { extends: entity }), 'extends must be a list of hashes');
  refuses(() => HashOf({}, { extends: [String] }), "HashOf's extends: String is not a hash");
  refuses(() => HashOf({}, { extends: [Ref('A')] }), 'Ref("A") is not among the definitions');
  refuses(() => HashOf({}, { extends: [HashOf({}, { rest: 1 })] }), 'rest would be lost');
  refuses(() => HashOf({}, { extends: [{ ...compile(entity) }] }), 'spread shapeOf(it)');
  const broken = Lazy(() => {
    throw new Error('not yet');
  });
  refuses(() => HashOf({}, { extends: [broken] }), "Lazy's function threw");
});
