import { inspect } from 'node:util';
import * as main from '../../lib';
import { de, en } from '../../lib/messages';
import * as mini from '../../lib/mini';

const { compile, Describe, HashWith, messagesByPath, Range, Validator } = mini;

function errorOf(schema, value) {
  try {
    schema.parse(value);
  } catch (error) {
    return error;
  }
  throw new Error('It matched');
}

test('it exports these names, each of which the main entry point has too', () => {
  const names =
    `AllOf Anything ArrayOf Both Branded Default Describe Dictionary Either Enum Fallback
    Format HashWith HashemaError Integer InvalidSchemaError Lazy Length Lowercased Maybe MultipleOf
    Optional Range Refine Satisfying Transform Trimmed Tuple ValidationError Validator
    assertConforms compile messagesByPath template`.split(/\s+/);
  expect(Object.keys(mini).sort()).toEqual(names);
  expect(Object.keys(main)).toEqual(expect.arrayContaining(names));
});

test('a schema is frozen and bound, and later changes to its template do not reach it', () => {
  const template = { tags: [String] };
  const schema = compile(template);
  template.tags[0] = Number;
  expect([{ tags: ['a'] }, { tags: [1] }].map(schema.matches)).toEqual([true, false]);
  expect([String(schema), inspect(schema)]).toEqual(['{ tags: [String] }', '{ tags: [String] }']);
  expect(Object.isFrozen(schema)).toBe(true);
  expect(schema['~standard']).toEqual({
    version: 1,
    vendor: 'hashema',
    validate: expect.any(Function),
  });
});

test('each output has its own copy of a default, a fallback and params', () => {
  const schema = compile({ a: mini.Default([[Number]], [[1]]), b: mini.Fallback([Number], []) });
  const first = schema.parse({});
  first.a[0].push(2);
  first.b.push(2);
  expect(schema.parse({})).toEqual({ a: [[1]], b: [] });

  const { safeParse } = compile(['a', 'b']);
  safeParse('c').mismatches[0].params.values.pop();
  expect(safeParse('c').mismatches[0].params).toEqual({ values: ['a', 'b'] });
});

test('a Validator and assertConforms', () => {
  const validator = new Validator([1, 'a', 'b'], [Number], { maxMismatches: 1 });
  expect([validator.valid(), validator.truncated]).toEqual([false, true]);
  expect(validator.failureMessage).toBe('expected /1 to match\n\tNumber\nbut got\n\t"a"');
  expect(new Validator(1, Number).failureMessage).toBeUndefined();
  expect(mini.assertConforms(1, mini.template(Number))).toBeUndefined();
  expect(() => mini.assertConforms({}, { a: 1 }, { messages: en })).toThrow('/a: Required');
});

test('a Validator keeps the showValues: false of a schema', () => {
  const validator = new Validator('hunter2', compile(Number, { showValues: false }));
  expect(JSON.stringify(validator) + inspect(validator)).not.toContain('hunter2');
  expect(validator.actual).toBe('hunter2');
});

describe('a ValidationError', () => {
  const template = { name: String, age: Range(18, 120), tags: [String] };

  test('is an instance of the classes of both entry points', () => {
    for (const error of [mini, main].map((h) => errorOf(h.compile(1), 2))) {
      for (const h of [mini, main]) expect(error).toBeInstanceOf(h.ValidationError);
    }
  });

  test('names every wrong place, and shows only the first value', () => {
    expect(errorOf(compile(template), { name: 1, age: 7, tags: [8] }).message.split('\n')).toEqual([
      'expected /name to match',
      '\tString',
      'but got',
      '\t1',
      '/age: expected Range(18, 120)',
      '/tags/0: expected String',
    ]);
  });

  test('has a line for each field under a table, and counts those beyond the eleventh', () => {
    const schema = compile(template, { messages: en });
    const lines = errorOf(schema, { age: 7, tags: Array(12).fill(0) }).message.split('\n');
    expect(lines.slice(0, 2)).toEqual(['/name: Required', '/age: Must be between 18 and 120']);
    expect(lines.slice(10)).toEqual(['/tags/8: Must be text', '(and 3 more)']);
  });

  test.each([
    ['a missing key', HashWith({ port: String }), { token: 'hunter2' }],
    ['a missing key in a union', [HashWith({ a: 1 }), HashWith({ b: 1 })], { token: 'hunter2' }],
    ['a long value', Number, `${'x'.repeat(1e6)}hunter2`],
    [
      'a cause',
      mini.Transform(1, () => {
        throw new Error('hunter2');
      }),
      1,
    ],
  ])('keeps secrets out of its JSON and of logs, for %s', (_, wanted, value) => {
    const error = errorOf(compile(wanted), value);
    expect(JSON.stringify(error) + inspect(error, { depth: null })).not.toContain('hunter2');
    expect(error.mismatches[0].actual).toBe(value);
  });

  test('has short JSON, however many or long the keys are', () => {
    const many = Object.fromEntries(Array.from({ length: 10_000 }, (_, index) => [index, 0]));
    for (const value of [many, { ['k'.repeat(1e5)]: 0 }])
      for (const wanted of [{}, mini.Dictionary(String)])
        expect(JSON.stringify(errorOf(compile(wanted), value).mismatches[0]).length).toBeLessThan(
          2500,
        );
  });

  test('has JSON where the data or the template has bigints or cycles', () => {
    const cycle = [];
    cycle.push(cycle);
    const error = errorOf(compile({ n: Range(1n, 2n), a: 1 }), { n: 3n, a: cycle });
    expect(JSON.parse(JSON.stringify(error)).mismatches[0]).toMatchObject({
      actual: '3n',
      params: { min: '1n' },
    });
  });

  test('gives the issues of mismatches that have come as JSON', () => {
    const schema = main.compile({ a: main.Describe(1, { message: 'Say 1' }) }, { messages: en });
    const sent = JSON.parse(JSON.stringify(schema.safeParse({ b: 1 }).mismatches));
    expect(new mini.ValidationError(sent).issues).toEqual(new main.ValidationError(sent).issues);
  });
});

test("messagesByPath of each entry point reads the other's mismatches", () => {
  const mismatchesOf = (h) =>
    h
      .compile({
        a: h.Describe(1, { message: 'Eins' }),
        b: h.Refine(1, () => false, { message: 'Nein' }),
        c: 1,
      })
      .safeParse({ b: 1 }).mismatches;
  const wanted = { a: ['Eins'], b: ['Nein'], c: ['Pflichtfeld'] };
  expect(messagesByPath(mismatchesOf(main), de)).toEqual(wanted);
  expect(main.messagesByPath(mismatchesOf(mini), de)).toEqual(wanted);
});

test("a message function is given the mismatch, with a union's reasons", () => {
  const message = ({ actual, reasons }) => `${actual}: ${reasons.map(({ code }) => code)}`;
  const schema = compile(Describe([/^a/, 'b', Number], { message }));
  expect(schema['~standard'].validate('c').issues).toEqual([
    { message: 'c: pattern,value', path: [] },
  ]);
});
