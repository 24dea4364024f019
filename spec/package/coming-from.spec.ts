// Runs the zod column of docs/coming-from.md against the hashema column.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import * as hashema from '../../lib';
import { de } from '../../lib/messages';
import { ROOT } from '../support/processes';
import { createProject } from '../support/project';

const { compile, Optional } = hashema;

const page = readFileSync(join(ROOT, 'docs/coming-from.md'), 'utf8');

const rowsOf = (text) =>
  Array.from(text.matchAll(/^\| `(.*?)`( \\\*)? *\|(.*?)\|/gm), ([, ours, star, cell]) => ({
    ours,
    theirs: cell.trim().replace(/^`|`$/g, ''),
    isStarred: Boolean(star),
  }));
const [templateRows, otherRows] = page.split('## Around a schema').map(rowsOf);

const fn = (value) => value === 'a' || value?.a === 1;
const shared = { fn, asyncFn: async (value) => fn(value), E: { A: 'a', One: 1 } };

const OUR_SCOPE = {
  ...hashema,
  ...shared,
  de,
  T: String,
  A: { a: [Number, String], b: Optional({ c: Number }) },
  B: { a: [Number, Boolean] },
};
const ZOD_SCOPE = {
  ...shared,
  z,
  T: z.string(),
  A: z.strictObject({
    a: z.union([z.number(), z.string()]),
    b: z.strictObject({ c: z.number() }).optional(),
  }),
  B: z.strictObject({ a: z.union([z.number(), z.boolean()]) }),
};

const evaluate = (source, scope) =>
  new Function(...Object.keys(scope), `return ${source}`)(...Object.values(scope));

const VALUES = [
  ...[undefined, null, true, false, 0, 1, 1.5, 5, 6, -5, 2 ** 53, NaN, Infinity, 1n],
  ...['', 'a', 'b', ' Ab ', '😀', '12', 'true', 'off', 'y'],
  ...['ada@example.com', 'ada@localhost', 'https://example.com/a', 'http://localhost', 'ftp://a.b'],
  ...['123e4567-e89b-02d3-0456-426614174000', '2024-01-31', '2023-02-29'],
  ...['2024-01-31T12:00:00Z', '2024-01-31T12:00:00+01:00', '14:30', '14:30:00.123456', '24:00'],
  ...[new Date(0), new Date(NaN), new URL('https://example.com')],
  ...[new File(['a'], 'a.txt'), new File(['ab'], 'b.txt')],
  ...[{}, { a: 1 }, { a: 2 }, { a: 'a' }, { a: true }, { a: null }, { b: 'a' }, { b: { c: 1 } }],
  ...[
    { a: 1, b: { c: 1 } },
    { a: 1, b: {} },
    { a: 1, c: 'a' },
    { a: 'a', c: 1 },
  ],
  ...[[], ['a'], ['a', 'a'], ['a', 1], [{ a: 1 }], [{ a: 'a' }, { a: true }]],
  ...[new Set(['a']), new Set([1]), new Map([['a', 'b']]), new Map([['a', 1]])],
];

/** For each row with a star, all the values that only one of the libraries accepts. */
const DIFFERENCES = {
  Integer: { hashema: [2 ** 53] },
  "Format('email')": { hashema: ['ada@localhost'] },
  "Format('url')": { hashema: ['http://localhost'] },
  "Format('date-time')": { hashema: ['2024-01-31T12:00:00+01:00'] },
  "Format('local-time')": { zod: ['14:30:00.123456'] },
  'MultipleOf(5)': { zod: [2 ** 53] },
  'Patch(A)': { hashema: [{ a: 1, b: {} }] },
  'Cast(Number)': { zod: [null, true, false, 1n, '', new Date(0), []] },
  'Cast(Boolean)': { hashema: [true, false], zod: ['y'] },
};

const isBuiltIn = (value) => [Date, Map, Set].some((type) => value instanceof type);

test('only zod takes a Date, a Map or a Set for an object', () => {
  const builtIns = VALUES.filter(isBuiltIn);
  expect(builtIns.filter(compile({}).matches)).toEqual([]);
  expect(builtIns.filter((value) => z.object({}).safeParse(value).success)).toEqual(builtIns);
});

test('every row is read, and those with a star are the ones that differ', () => {
  const headings = page.match(/^\| (hashema|-+) /gm).length;
  expect(templateRows.length + otherRows.length).toBe(page.match(/^\|/gm).length - headings);
  expect(templateRows.filter((row) => row.isStarred).map((row) => row.ours)).toEqual(
    Object.keys(DIFFERENCES),
  );
});

test.each(templateRows.filter((row) => !row.theirs))('$ours compiles', ({ ours }) => {
  expect(compile(evaluate(ours, OUR_SCOPE))).toBeInstanceOf(hashema.Schema);
});

test.each(templateRows.filter((row) => row.theirs))('$ours is $theirs', async (row) => {
  const ours = compile(evaluate(row.ours, OUR_SCOPE));
  const theirs = evaluate(row.theirs, ZOD_SCOPE);
  const isObject = theirs instanceof z.ZodObject;
  const accepted = { hashema: [], zod: [], both: [] };
  for (const value of isObject ? VALUES.filter((each) => !isBuiltIn(each)) : VALUES) {
    const [our, their] = [await ours.safeParseAsync(value), await theirs.safeParseAsync(value)];
    if (our.success && their.success) {
      expect([value, our.data]).toEqual([value, their.data]);
      accepted.both.push(value);
    } else if (our.success || their.success) accepted[our.success ? 'hashema' : 'zod'].push(value);
  }
  const { both, ...onlyOne } = accepted;
  expect(onlyOne).toEqual({ hashema: [], zod: [], ...DIFFERENCES[row.ours] });
  expect(both.length > 0).toBe(row.ours !== 'Not(Anything)');
});

test('a union with a tag is reported as z.discriminatedUnion reports it', () => {
  const data = { kind: 'b', size: '1' };
  const ours = compile(['a', 'b'].map((kind) => ({ kind, size: Number })));
  const [a, b] = ['a', 'b'].map((kind) => z.object({ kind: z.literal(kind), size: z.number() }));
  const { issues } = z.discriminatedUnion('kind', [a, b]).safeParse(data).error;
  expect(ours.compare(data).mismatches.map(({ location }) => location)).toEqual(
    issues.map(({ path }) => path),
  );
});

describe('around a schema', () => {
  const data = { a: 1, b: { c: 'x' } };
  const wrong = { a: 1, b: 'x' };
  const json = { type: 'string', minLength: 2 };
  const { mismatches } = compile(OUR_SCOPE.A).compare(wrong);
  const { error } = ZOD_SCOPE.A.safeParse(wrong);
  const scope = { data: wrong, mismatches, error, json };

  afterEach(() => z.config(z.locales.en()));

  /** By the start of a row: what must hold of its two results. */
  const CHECKS = {
    shapeOf: (ours, theirs) => expect(Object.keys(ours)).toEqual(Object.keys(theirs)),
    Describe: (ours, theirs) =>
      expect(compile(ours).compare(1).failureMessage).toBe(
        theirs.safeParse(1).error.issues[0].message,
      ),
    compile(ours) {
      expect(ours.compare(data).failureMessage).toMatch(/Zahl/);
      expect(ZOD_SCOPE.A.safeParse(data).error.message).toMatch(/Zahl/);
    },
    messagesByPath: (...both) => expect(both).toEqual(Array(2).fill({ b: [expect.any(String)] })),
    annotate(ours, theirs) {
      expect(ours).toMatch(/> +b: "x"/);
      expect(theirs).toMatch(/at b$/);
    },
    toJSONSchema: (ours, theirs) =>
      expect(ours).toMatchObject({ ...theirs, properties: { b: theirs.properties.b } }),
    fromJSONSchema: (ours, theirs) =>
      expect(VALUES.filter(compile(ours).matches)).toEqual(
        VALUES.filter((value) => theirs.safeParse(value).success),
      ),
  };

  const isType = ({ ours }) => ours.endsWith('>');

  test.each(otherRows.filter((row) => !isType(row)))('$ours is $theirs', ({ ours, theirs }) => {
    CHECKS[ours.split('(')[0]](
      evaluate(ours, { ...OUR_SCOPE, ...scope }),
      evaluate(theirs, { ...ZOD_SCOPE, ...scope }),
    );
  });

  const project = createProject();

  test('the types are alike', () => {
    const [output, schema] = otherRows.filter(isType);
    const usesTypes = (column) => `
      type Output = { a: number };
      const schema: ${schema[column]} = A;
      export const output: ${output[column]} = schema.parse(1);
      // @ts-expect-error
      output.a = '';`;
    project.link('hashema', 'zod');
    project.write(
      'ours.mts',
      `import { compile, type Infer, type SchemaOf } from 'hashema';
      const A = compile({ a: Number }); ${usesTypes('ours')}`,
    );
    project.write(
      'theirs.mts',
      `import * as z from 'zod';
      const A = z.object({ a: z.number() }); ${usesTypes('theirs')}`,
    );
    expect(project.typeCheck(['ours.mts', 'theirs.mts'])).toBe('');
  });
});
