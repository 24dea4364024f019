import ts from 'typescript';
import * as h from '../../lib';
import { load } from '../source/load';
import { STRICTEST, typeCheck } from '../support/type-check';

const { Default, HashWith, Lazy, Maybe, Optional, Ref, toModule, toSource, Using } = h;
const TS = { language: 'ts' } as const;

function moduleOf(definitions) {
  const entries = Object.keys(definitions).map((name) => [name, Using({ definitions }, Ref(name))]);
  return toModule(Object.fromEntries(entries), TS);
}

const chain = (length, link) =>
  Object.fromEntries(
    Array.from({ length }, (_, i) => [`T${i}`, i ? link(Ref(`T${i - 1}`)) : { end: 1 }]),
  );

/** Definitions, and what holds of the types of their module. */
const CASES = {
  tree: [
    { Tree: { name: String, state: ['a', 'b'], children: [Ref('Tree')] } },
    `same<Tree['children'][0]['name'], string>(true);
     same<Out<typeof Tree>['children'][0]['children'][0]['state'], 'a' | 'b'>(true);`,
  ],
  mutual: [
    { Person: HashWith({ pets: [Ref('Pet')] }), Pet: { owner: Optional(Maybe(Ref('Person'))) } },
    `same<Person['pets'][0], { owner?: Person | null | undefined }>(true);`,
  ],
  json: [
    { Json: [null, String, [Ref('Json')], h.Dictionary(Ref('Json'))] },
    `export const good: Json = { a: [null, { b: '' }] };
     // @ts-expect-error
     export const bad: Json = { a: [1] };`,
  ],
  input: [
    {
      Menu: {
        size: Default(Number, 1),
        id: h.Renamed('ID', String),
        items: Default([Ref('Menu')], []),
      },
    },
    `type Item = NonNullable<In<typeof Menu>['items']>[0];
     same<Omit<Item, 'items'>, { size?: number | undefined; ID: string }>(true);
     same<Omit<Menu['items'][0], 'items'>, { size: number; id: string }>(true);`,
  ],
  presence: [
    { Link: Optional({ next: Ref('Link'), last: Optional(Ref('Link')) }) },
    `same<Link, { next: Link; last?: Link } | undefined>(true);`,
  ],
  inheritance: [
    {
      Base: HashWith({
        id: Number,
        parent: Optional(h.HashOf({ depth: Number }, { extends: [Ref('Other')] })),
      }),
      Other: { base: Ref('Base'), tags: [{ name: String }] },
      Both: h.Both(Ref('Base'), HashWith({ both: [Ref('Both')] })),
    },
    `same<NonNullable<Base['parent']>['tags'], { name: string }[]>(true);
     same<Both2['both'][0]['id'], number>(true);`,
  ],
  intersection: [
    { Node: HashWith({ next: Optional(h.Both(Ref('Node'), HashWith({ more: String }))) }) },
    `same<NonNullable<Node['next']>['more'], string>(true);`,
  ],
  open: [
    {
      Map: h.HashOf({ size: Number }, { rest: Ref('Map') }),
      Pair: h.Both(
        HashWith({ next: h.Both(Ref('Pair'), HashWith({ b: 1 })) }),
        HashWith({ next: Ref('Pair'), a: 1 }),
      ),
    },
    `same<Map2['other'], Map2 | number>(true);
     same<[Pair['next']['a'], Pair['next']['b']], [1, 1]>(true);`,
  ],
  conditional: [
    {
      Query: h.Cast({ n: Number, or: [Ref('Query')] }),
      Lists: h.Cast([Ref('Lists')]),
      Id: h.Branded('Id', { parts: [Ref('Id')] }),
      Ids: h.Branded('Ids', [Ref('Ids')]),
      Edit: { n: Number, patch: Optional(h.Patch({ edit: [Ref('Edit')] })) },
      Page: { form: h.Form({ pages: [Ref('Page')] }) },
    },
    `same<Query['or'][0]['n'], number>(true);
     same<In<typeof Query>['n'], number | string>(true);
     within<Id['parts'][0], import('hashema').Brand<'Id'>>(true);`,
  ],
  containers: [
    {
      Deep: [
        h.SetOf(Ref('Deep')),
        h.MapOf(String, Ref('Deep')),
        h.Tuple([1, Ref('Deep')], { min: 1 }),
      ],
    },
    `same<Extract<Deep, Set<unknown>>, Set<Deep>>(true);`,
  ],
  uninferable: [
    {
      Cast: h.Cast({ n: Default(Number, '1'), m: h.Fallback(Number, null) }),
      Extra: Using({ extraKeys: 'allow' }, Default({ a: 1 }, { a: 1, b: 2 })),
      Mixed: new Map([
        ['a', String],
        [1, Number],
      ]),
    },
    `same<Mixed, Map<unknown, unknown>>(true);`,
  ],
  doubling: [
    chain(30, (inner) => ({ a: inner, b: Optional([inner]) })),
    `same<T29['a']['a'], T27>(true);`,
  ],
  deep: [chain(40, (inner) => HashWith({ a: inner })), `same<T39['a']['a'], T37>(true);`],
};

describe('recursive and large modules', () => {
  const sources = {};
  let result;
  beforeAll(() => {
    const files = {};
    for (const [name, [definitions, assertions]] of Object.entries(CASES)) {
      sources[name] = moduleOf(definitions);
      files[`${name}.ts`] = sources[name] + assertions;
    }
    result = typeCheck(files, STRICTEST);
  });

  test.each(Object.keys(CASES))('%s compiles, has true types, and loads', (name) => {
    expect(result.errors.filter((error) => error.startsWith(`${name}.ts`))).toEqual([]);
    const declarations = result.declarations[`${name}.ts`];
    expect(sources[name] + declarations).not.toMatch(/\bany\b/);
    expect(declarations.length).toBeLessThan(300_000);
    const exported = Object.entries(load(sources[name], 'ts'));
    expect(exported.map(([key]) => key).sort()).toEqual(Object.keys(CASES[name][0]).sort());
    for (const [, template] of exported) h.compile(template);
  });

  test('a large part that is put behind Lazy matches as before', () => {
    const { T39 } = load(sources['deep'], 'ts');
    const nested = (end) => Array.from({ length: 39 }).reduce((a) => ({ a }), { end });
    expect(sources['deep']).toContain('Lazy<');
    expect([nested(1), nested(2), {}].map(h.compile(T39).matches)).toEqual([true, false, false]);
  });
});

test('toSource exports a type under any name', () => {
  const tree = { when: Date, children: [Lazy(() => tree)] };
  const names = ['Tree', 'default', 'Date', 'Lazy', 'class', 'string'];
  const files = Object.fromEntries(
    names.map((name) => [`${name}.ts`, toSource(tree, { name, ...TS })]),
  );
  const uses = names.map(
    (name, i) => `import { ${name} as T${i} } from './${name}';
      same<T${i}['children'][0]['when'], Date>(true); same<Out<typeof T${i}>, T${i}>(true);`,
  );
  expect(typeCheck({ ...files, 'user.ts': uses.join('\n') }, STRICTEST).errors).toEqual([]);
});

test('keys, names and notes stay text', () => {
  const texts = [
    '*/ x /*',
    '`${x}`',
    '\'"\\',
    '\n\u2028\u202e',
    '__proto__',
    '[key: string]',
    'new',
    'a?',
  ];
  const definitions = {};
  for (const text of texts) {
    const shape = { [text]: [text, Ref(text)], in: h.Renamed(`${text}!`, h.Branded(text, String)) };
    Object.defineProperty(definitions, text, {
      enumerable: true,
      value: h.Describe(shape, { description: text, [`x-${text}`]: text }),
    });
  }
  const source = moduleOf(definitions);
  expect(source).toMatch(/^[\n -~]*$/);
  const assertions = Array.from(
    source.matchAll(/^export const (\w+)/gm),
    ([, name]) => `alike<${name}, Out<typeof ${name}>>(true);`,
  );
  expect(assertions).toHaveLength(texts.length);
  expect(typeCheck({ 'text.ts': source + assertions.join('\n') }, STRICTEST).errors).toEqual([]);
  const templates = Object.values(load(source, 'ts'));
  for (const text of texts) {
    const value = { [text]: text, [`${text}!`]: '' };
    expect(templates.filter((each) => h.compile(each).matches(value))).toHaveLength(1);
  }
});

test('no keyword, global or import gets in the way of a value or a type', () => {
  const keywords = [];
  for (let kind = ts.SyntaxKind.FirstKeyword; kind <= ts.SyntaxKind.LastKeyword; kind++)
    keywords.push(ts.tokenToString(kind));
  const others =
    'Record Date File Error Array Set Map Object String Symbol Infer Lazy template Castable exports globalThis A AInput';
  const keys = [...keywords, ...others.split(' ')];
  const shared = { a: Date, b: Error, c: h.SetOf(String), d: h.MapOf(h.Hash, h.Cast(Number)) };
  const templates = Object.fromEntries(
    keys.map((key) => [key, { key, shared, self: [Lazy(() => templates[key])] }]),
  );
  const source = toModule(templates, TS);
  const exported = Object.entries(load(source, 'ts'));
  expect(exported).toHaveLength(keys.length);
  const user = exported.map(
    ([name, { key }], i) => `import { ${name} as T${i} } from './names';
        same<T${i}['self'][0]['key'], '${key}'>(true); alike<Out<typeof T${i}>, T${i}>(true);`,
  );
  expect(typeCheck({ 'names.ts': source, 'user.ts': user.join('\n') }, STRICTEST).errors).toEqual(
    [],
  );
});

test("an OpenAPI document's components are each written once, with their types", () => {
  const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
  const object = (properties) => ({
    type: 'object',
    required: Object.keys(properties),
    properties,
  });
  const schemas = {
    Status: { type: 'string', enum: ['open', 'closed'], default: 'open', 'x-order': [1, 2] },
    File: object({ data: { type: 'string', format: 'binary' }, folder: ref('folder.v1') }),
    'folder.v1': {
      allOf: [ref('Error'), object({ files: { type: 'array', items: ref('File'), default: [] } })],
    },
    Error: object({ status: ref('Status'), cause: { ...ref('Error'), nullable: true } }),
  };
  const document = { openapi: '3.0.3', paths: {}, components: { schemas } };
  const source = toModule(h.fromOpenAPI(document).schemas(), TS);
  expect(source.match(/^(export )?const \w+/gm).sort()).toEqual(
    ['Error', 'File', 'Status', 'folderV1'].map((name) => `export const ${name}`),
  );
  const assertions = `
    same<File['folder']['files'][0]['folder']['status'], 'open' | 'closed'>(true);
    same<Error['cause'], Error | null>(true);
    same<Out<typeof File>['data'], Blob | string>(true);`;
  expect(typeCheck({ 'api.ts': source + assertions }, STRICTEST).errors).toEqual([]);
});
