import { judges, NUMBER, record, ref, refusalOf, STRING } from './support';

const draft = (number) => `http://json-schema.org/draft-0${number}/schema#`;
const DRAFT_2019 = 'https://json-schema.org/draft/2019-09/schema';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';

test('$ref hides its siblings up to draft 7', () => {
  const json = { ...ref('a'), minLength: 2, $defs: { a: STRING } };
  for (const name of ['draft-04', 'draft-06', 'draft-07', 'openapi-3.0'])
    judges(json, ['a'], [1], { draft: name });
  for (const name of ['draft-2019-09', 'draft-2020-12', undefined])
    judges(json, ['ab'], ['a', 1], { draft: name });
});

test.each([draft(7), 'https://json-schema.org/draft-07/schema', draft(6), DRAFT_2019])(
  '$schema wins over the option: %s',
  ($schema) => {
    const json = { $schema, items: [STRING], additionalItems: false, prefixItems: [NUMBER] };
    judges(json, [[], ['a']], [[1], ['a', 'b']], { draft: 'draft-2020-12' });
  },
);

test('the $schema without a number is draft 7, or that of the option', () => {
  const json = { $schema: 'http://json-schema.org/schema#', const: 1, prefixItems: 'unread' };
  judges(json, [1], [2]);
  const conditional = { $schema: json.$schema, if: true, then: false };
  judges(conditional, [], [2]);
  judges(conditional, [2], [], { draft: 'draft-04' });
});

test.each(['draft-04', 'openapi-3.0'])('const is read in %s too', (draft) => {
  judges({ const: 1 }, [1], [2], { draft });
});

test('draft 4 has id, and flags beside its bounds', () => {
  const positive = { id: '#positive', minimum: 0, exclusiveMinimum: true };
  judges(
    { $schema: draft(4), items: { $ref: '#positive' }, definitions: { positive } },
    [[1]],
    [[0]],
  );
});

test.each([
  [{ contains: STRING }, [], 'draft-04', 'draft-06'],
  [{ if: true, then: false }, 1, 'draft-06', 'draft-07'],
  [{ dependentRequired: { a: ['b'] } }, { a: 1 }, 'draft-07', 'draft-2019-09'],
  [{ contains: true, minContains: 2 }, [1], 'draft-07', 'draft-2019-09'],
  [{ unevaluatedProperties: false }, { a: 1 }, 'draft-07', 'draft-2019-09'],
  [{ prefixItems: [STRING] }, [1], 'draft-2019-09', 'draft-2020-12'],
])('%j lets %j pass in %s, and not in %s', (json, value, before, since) => {
  judges(json, [value], [], { draft: before });
  judges(json, [], [value], { draft: since });
});

test('dependencies holds lists and schemas', () => {
  const json = { $schema: draft(7), dependencies: { a: ['b'], c: { maxProperties: 1 } } };
  judges(json, [{ a: 1, b: 1 }, { c: 1 }, ['a']], [{ a: 1 }, { b: 1, c: 1 }]);
});

test('contains evaluates no item in 2019-09', () => {
  judges(
    { $schema: DRAFT_2019, contains: STRING, unevaluatedItems: { minLength: 2 } },
    [['ab']],
    [['a']],
  );
});

test('each document has its own draft, or else that of the one that refers to it', () => {
  const schemas = { old: { $schema: draft(7), items: [STRING] }, plain: { items: [STRING] } };
  judges({ $ref: 'old' }, [['a', 1]], [[1]], { schemas });
  judges({ $schema: draft(7), $ref: 'plain' }, [['a', 1]], [[1]], { schemas });
});

describe('a custom meta-schema', () => {
  const vocabularies = (...names) =>
    Object.fromEntries(
      names.map((name) => [`https://json-schema.org/draft/2020-12/vocab/${name}`, true]),
    );
  const standard = vocabularies('core', 'applicator', 'validation');
  const json = { $schema: 'urn:example:meta', ...STRING };
  const given = ($vocabulary) => ({
    schemas: { 'urn:example:meta': { $schema: DRAFT_2020, $vocabulary } },
  });

  test('may add vocabularies that are optional', () => {
    judges(json, ['a'], [1], given({ ...standard, 'urn:example:units': false }));
  });

  test('is refused where it changes what keywords mean', () => {
    expect(refusalOf(json, given({ ...standard, 'urn:example:units': true }))).toContain(
      '/$schema: its meta-schema needs the vocabulary urn:example:units',
    );
    expect(refusalOf(json, given(vocabularies('core', 'applicator')))).toContain(
      'leaves out the validation',
    );
  });

  test('is refused where it is unknown, unless the draft is given', () => {
    expect(refusalOf(json)).toContain('is no known draft');
    judges(json, ['a'], [1], { draft: 'draft-07' });
    expect(refusalOf({ $schema: draft(3) }, { draft: 'draft-04' })).toContain('drafts before 4');
  });
});

describe('an OpenAPI document', () => {
  const at = '/components/schemas/Pet';
  const document = (openapi, Pet) => ({
    openapi,
    components: { schemas: { Pet, Name: STRING, Bad: { type: 'file' } } },
  });
  const name = { $ref: '#/components/schemas/Name', maxLength: 2 };

  test('of 3.0 has nullable, flags beside its bounds, and references that stand alone', () => {
    const age = { ...NUMBER, nullable: true, minimum: 0, exclusiveMinimum: true };
    const good = [{ name: 'Rex', age: null }];
    judges(document('3.0.3', record({ name, age })), good, [{ name: 'Rex', age: 0 }], { at });
  });

  test('of 3.0 lets null in only where the enum has it too', () => {
    judges(document('3.0.0', { ...STRING, nullable: true, enum: ['a'] }), ['a'], [null], { at });
  });

  test('of 3.1 is in 2020-12, or in the dialect that it names', () => {
    judges(document('3.1.0', { ...name, nullable: true }), ['Al'], ['Rex', null], { at: `#${at}` });
    judges({ ...document('3.1.0', name), jsonSchemaDialect: draft(7) }, ['Rex'], [1], { at });
  });

  test('is itself no schema', () => {
    expect(refusalOf(document('3.1.0', STRING))).toContain('point to one');
  });

  describe('has schemas only in some places', () => {
    const media = { schema: record({ type: STRING }), example: STRING };
    const response = { content: { 'a/b': media } };
    const json = {
      openapi: '3.1.0',
      components: { schemas: { Any: {} }, responses: { schema: response } },
      paths: {
        '/a': { parameters: [{ name: 'a', schema: {} }], get: { responses: { 200: response } } },
      },
      'x-own': { Name: STRING, Alias: { $ref: '#/components/responses/schema' } },
    };
    const body = '/paths/~1a/get/responses/200/content/a~1b';

    test.each([
      '/components/schemas/Any',
      '/paths/~1a/parameters/0/schema',
      `${body}/schema/properties/type`,
      '/x-own/Name',
    ])('%s is one', (at) => judges(json, ['a'], [], { at }));

    test.each([
      '/components',
      '/components/schemas',
      '/components/responses/schema',
      '/paths/~1a/parameters/0',
      '/paths/~1a/get/responses/200',
      body,
      `${body}/example`,
      `${body}/schema/properties`,
      '/x-own',
      '/x-own/Alias',
    ])('%s is none', (at) => expect(refusalOf(json, { at })).toContain('is no schema'));
  });

  test('of 3.2 is known by its $self, here and among the other documents', () => {
    const $self = 'https://api.test/v1/doc';
    const json = { ...document('3.2.0', { $ref: 'doc#/components/schemas/Name' }), $self };
    judges(json, ['a'], [1], { at });
    judges({ $ref: `${$self}#${at}` }, ['a'], [1], { schemas: { 'file.json': json } });
  });
});
