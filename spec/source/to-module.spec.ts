import fc from 'fast-check';
import * as h from '../../lib';
import { runs, templatesWithData, unlessContradictory } from '../support/arbitraries';
import { accepts, rejects } from '../support/expectations';
import { load } from './load';

const { compile, Lazy, Optional, Ref, toModule, Using } = h;
const TS = { language: 'ts' } as const;

const count = (source, text) => source.split(text).length - 1;
const mapKeys = (keys, make) =>
  Object.fromEntries(keys.map((key, index) => [key, make(key, index)]));

describe('what is shared is written once', () => {
  const Address = { street: String };

  test('the text', () => {
    const Order = { id: String, to: Address, state: ['open', 'paid'] };
    expect(toModule({ Order, Address, Id: String }, TS)).toBe(`import { template } from 'hashema';
import type { Infer } from 'hashema';

export const Id = String;

export type Id = Infer<typeof Id>;

export const Address = { street: String };

export type Address = Infer<typeof Address>;

export const Order = template({ id: String, to: Address, state: ['open', 'paid'] });

export type Order = Infer<typeof Order>;
`);
  });

  const definitions = { Address };
  test.each([
    ['a compiled schema', { Address, Order: compile({ to: Address }) }],
    ['a definition', { Address, Order: compile({ to: Ref('Address') }, { definitions }) }],
    ['another name', { place: Address, Order: Using({ definitions }, { to: Ref('Address') }) }],
    ['a compiled export', { Address: compile(Address), Order: { to: Address } }],
    [
      'no export',
      mapKeys(['A', 'B'], (key) => compile({ [key]: Ref('Address') }, { definitions })),
    ],
    ['two keys', { Address, Same: Address }],
  ])('through %s', (_, templates) => {
    const source = toModule(templates);
    expect(count(source, 'street')).toBe(1);
    expect(Object.keys(load(source)).sort()).toEqual(Object.keys(templates).sort());
  });

  test('a cycle that each template has its own copy of', () => {
    const link = (key, next) => ({
      type: 'object',
      properties: { [key]: { $ref: `#/$defs/${next}` } },
    });
    const $defs = { A: link('toB', 'B'), B: link('toC', 'C'), C: link('toA', 'A') };
    const source = toModule(
      mapKeys(['A', 'B', 'C'], (key) => h.fromJSONSchema({ $defs }, { at: `/$defs/${key}` })),
    );
    expect(source.match(/^.*const \w+/gm).sort()).toEqual(
      ['A', 'B', 'C'].map((name) => `export const ${name}`),
    );
    rejects(load(source).B, [{ toC: { toA: { toB: 1 } } }]);
  });

  test('a cycle of Lazy', () => {
    const Person = { pets: [Lazy(() => Pet)] };
    const Pet = { owner: Optional(Person) };
    const source = toModule({ Pet, Person });
    expect([count(source, 'pets'), count(source, 'owner'), count(source, 'const')]).toEqual([
      1, 1, 2,
    ]);
  });

  test('but equal templates stay apart, each under its own name', () => {
    const [Cat, Dog] = [{ name: String }, { name: String }];
    const source = toModule({ Cat, Dog, Home: { cats: [Cat], dogs: [Dog] } }, TS);
    expect(source).toContain('{ cats: [Cat], dogs: [Dog] }');
    for (const name of ['Cat', 'Dog']) {
      expect(source).toContain(`export const ${name} = { name: String };`);
      expect(source).toContain(`export type ${name} =`);
    }
  });

  test('a part as common as [String] is not taken for an export', () => {
    expect(toModule({ Names: [String], User: { roles: [String] } })).toContain('roles: [String]');
  });

  test('different definitions of one name stay apart', () => {
    const list = (Item) =>
      Using({ definitions: { Item: { value: Item, next: Optional(Ref('Item')) } } }, [Ref('Item')]);
    const { Texts, Numbers } = load(toModule({ Texts: list(String), Numbers: list(Number) }));
    accepts(Texts, [[{ value: '', next: { value: '' } }]]);
    rejects(Numbers, [[{ value: 1, next: { value: '' } }]]);
  });
});

describe('names', () => {
  test('a key that is legal is kept, and any other is made so', () => {
    const keys = [
      'pet-owner',
      'pet.owner',
      'petOwner',
      '404',
      '',
      'class',
      'default',
      '__proto__',
      'then',
      'Date',
      'Optional',
    ];
    const exported = load(toModule(mapKeys(keys, (key) => ({ key, at: Optional(Date) }))));
    expect(
      Object.fromEntries(Object.entries(exported).map(([name, { key }]) => [name, key])),
    ).toEqual({
      petOwner2: 'pet-owner',
      petOwner3: 'pet.owner',
      petOwner: 'petOwner',
      _404: '404',
      part: '',
      class2: 'class',
      default2: 'default',
      __proto__2: '__proto__',
      then2: 'then',
      Date: 'Date',
      Optional: 'Optional',
    });
  });
});

test('a key keeps its presence and its input key', () => {
  const definitions = { Size: h.Default(Number, 1), Id: h.Renamed('ID', String) };
  const Note = Optional(String);
  const Box = Using({ definitions }, { size: Ref('Size'), id: Ref('Id'), note: Note });
  const exported = load(toModule({ Box, Note, Size: Using({ definitions }, Ref('Size')) }));
  accepts(exported.Box, [{ size: 1, ID: '' }]);
  rejects(exported.Box, [{ ID: '' }, { size: 1, id: '' }]);
  accepts({ a: exported.Note }, [{}]);
  rejects({ a: exported.Size }, [{}]);
});

test('a chain of thousands of lazy definitions is written and loads', () => {
  const names = Array.from({ length: 2500 }, (_, index) => `T${index}`);
  const definitions = mapKeys(names, (_, index) => ({
    next: Optional(Lazy(() => Ref(names[(index + 1) % names.length]))),
  }));
  const source = toModule({ T0: Using({ definitions }, Ref('T0')) }, TS);
  expect(count(source, 'const ')).toBe(names.length);
  rejects(load(source, 'ts').T0, [{ next: { next: 1 } }]);
});

test('no templates make a module without exports', () => {
  expect(toModule({})).toBe('export {};\n');
});

test.each([
  [() => toModule([String]), 'toModule: the templates must be a hash of templates by name'],
  [() => toModule(h.HashWith({ a: 1 })), 'toModule: the templates must be a hash'],
  [() => toModule(undefined), 'toModule: the templates must be a hash'],
  [() => toModule({}, { language: 'tsx' }), 'toModule: language must be one of'],
  [() => h.toSource(1, { language: 'tsx' }), 'toSource: language must be one of'],
  [() => toModule({ A: { b: () => true } }), /^toModule: at \/A\/b, .* has no source/],
  [() => toModule({ A: { b: undefined } }), '/A/b'],
])('mistake %# is refused', (action, message) => {
  expect(action).toThrow(h.InvalidSchemaError);
  expect(action).toThrow(message);
});

test('each export of any module gives the outputs that its template does', () => {
  let compared = 0;
  const property = fc.property(templatesWithData(), templatesWithData(), (a, b) =>
    unlessContradictory(() => {
      const templates = { a: a.template, both: [a.template, b.template], b: b.template };
      let source;
      try {
        source = toModule(templates, TS);
      } catch (error) {
        if (/\[Function .* has no source/.test(error.message)) return;
        throw error;
      }
      for (const [key, copy] of Object.entries(load(source, 'ts'))) {
        const outcomes = (schema) =>
          [...a.values, ...b.values].map((value) => {
            const { success, data } = schema.safeParse(value);
            return { success, data };
          });
        expect(outcomes(compile(copy))).toEqual(outcomes(compile(templates[key])));
      }
      compared++;
    }),
  );
  fc.assert(property, runs(200));
  expect(compared).toBeGreaterThan(50);
});
