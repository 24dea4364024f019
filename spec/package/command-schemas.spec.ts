import { commandIn } from './command-support';

const { write, hashema, findings, expectRefusal } = commandIn({
  'default.mjs': 'export const other = 1; export default { a: String };',
  'only.mjs': 'export const one = { a: String };',
  'several.mjs': 'export const one = { a: String }, two = 2;',
  'assigned.cjs': 'module.exports = { a: String };',
  'named.js': 'exports.one = { a: String };',
  'comment.cjs': '// once: module.exports = one\nexports.one = { a: String };',
  'string.cjs': "exports.one = { a: String }; void 'module.exports = 1';",
  'brackets.cjs': "module['exports'] = { a: String };",
  'keys.cjs': 'module.exports = { one: { a: String }, two: 2 };',
  'transpiled.cjs':
    "Object.defineProperty(exports, '__esModule', { value: true }); exports.default = { a: String };",
  'compiled.cjs': "module.exports = require('hashema').compile({ a: String });",
  'c#/a #1.mjs': 'export const one = { a: String };',
  'noisy.mjs': "console.log('hi'); setInterval(() => {}, 1000); export default { a: String };",
  'then.mjs': 'export default { then: String };',
  'then.json':
    '{ "type": "object", "properties": { "then": { "type": "string" } }, "required": ["then"], "additionalProperties": false }',
  'api/openapi.yaml': `
openapi: 3.0.3
components:
  schemas:
    Pet:
      type: object
      properties:
        name: { type: string, nullable: true }
        owner: { $ref: 'parts/an%20owner.json' }
`,
  'api/parts/an owner.json': '{ "properties": { "age": { "$ref": "../../age.yml#/age" } } }',
  'age.yml': Buffer.from('\ufeffage: { type: integer }', 'utf16le'),
});

describe('a module', () => {
  test.each([
    'default.mjs',
    'only.mjs',
    'several.mjs#one',
    'assigned.cjs',
    'named.js',
    'comment.cjs',
    'string.cjs',
    'brackets.cjs',
    'keys.cjs#one',
    'transpiled.cjs',
    'compiled.cjs',
    'noisy.mjs',
  ])('%s gives its template', (schema) => {
    expect(findings(schema, '{"a": 1}')).toEqual(['<stdin>:1:7 /a type']);
  });

  test('may have # in its path', () => {
    expect(hashema(['check', 'c#/a #1.mjs#one'], '{"a": ""}').status).toBe(0);
  });

  test.each(['then.mjs', 'then.json'])('%s is not mistaken for a promise', (schema) => {
    expect(findings(schema, '{"then": 1}')).toEqual(['<stdin>:1:10 /then type']);
  });

  test.each([
    ['several.mjs', 'has no default export; name one of one, two, as in several.mjs#one'],
    ['several.mjs#three', 'has no export "three"'],
    ['compiled.cjs --cast', '--cast cannot change compiled.cjs, which is already compiled'],
    ['absent.mjs', 'cannot read absent.mjs: there is no such file'],
    ['api', 'cannot read api: it is a folder'],
  ])('%s is refused', (operands, words) => expectRefusal(`check ${operands}`, words));

  test.each([
    ['\nthrow new Error("no\\nluck")', 'faulty.mjs:2 could not be loaded: Error: no luck'],
    ['throw null', 'could not be loaded: null'],
    ['export default {', 'SyntaxError'],
    ['const schema = 1;', 'exports nothing'],
    ['export default { a: undefined }', 'faulty.mjs: invalid template at /a'],
    ['export default async () => true', 'promise'],
    ['process.exit(0)', 'ended the process'],
    ['await new Promise(() => {})', 'never settles'],
    ['Promise.reject(new Error("late")); export default 1', "the schema's code threw Error: late"],
  ])('%j is reported as an error in the schema', (source, words) => {
    write('faulty.mjs', source);
    expectRefusal('check faulty.mjs', words);
  });

  test.each(['import.mjs', 'require.cjs'])('%s is told to install the package', (schema) => {
    bare.expectRefusal(
      `check ${schema}`,
      `${schema} cannot find the package hashema; run "npm install hashema"`,
    );
  });

  const bare = commandIn(
    { 'import.mjs': "import 'hashema';", 'require.cjs': "require('hashema/messages');" },
    { installed: false },
  );
});

describe('an async rule', () => {
  const free = "RefineAsync(String, async (name) => (console.error(name), name !== 'ada'))";

  test.each([
    `{ name: ${free}, age: Number }`,
    `compile({ name: Lazy(() => ${free}), age: Number })`,
  ])('runs once per record in %s', (template) => {
    write(
      'async.mjs',
      `import { compile, Lazy, RefineAsync } from 'hashema'; export default ${template};`,
    );
    write('names.jsonl', '{"name":"bo","age":1}\n{"name":"ada","age":""}\n');
    expect(findings('async.mjs names.jsonl')).toEqual([
      'names.jsonl:2:9 /name refinement',
      'names.jsonl:2:21 /age type',
    ]);
    expect(hashema('check async.mjs names.jsonl').stderr).toBe('bo\nada\n');
  });
});

describe('a JSON Schema', () => {
  const pet = 'api/openapi.yaml#/components/schemas/Pet';
  const input = '{"name": null, "owner": {"age": 1.5}}';

  test('has its references read from disk, as JSON or YAML', () => {
    expect(findings(pet, input)).toEqual(['<stdin>:1:33 /owner/age type']);
  });

  test('converts to a module that finds the same mismatches', () => {
    write('pet.mjs', hashema(`convert ${pet}`).stdout);
    expect(findings('pet.mjs', input)).toEqual(['<stdin>:1:33 /owner/age type']);
  });

  test('may have comments, and so may the files that it refers to', () => {
    write('commented.json', '// ours\n{ "$ref": "commented-too.json", }');
    write('commented-too.json', '{ "type": /* only */ "string" }');
    expect(findings('commented.json', '1')).toEqual(['<stdin>:1:1  type']);
  });

  test.each([
    ['then.json#then', /is no JSON Pointer; what follows # is a JSON Pointer, as in "then.json#/],
    ['then.json#/a', /there is nothing at "\/a"; what follows #/],
    ['schema.txt --input yaml', /a schema in YAML needs the extension .yaml\n/],
    ['schema.toml', /TOML is not supported/],
  ])('%s is refused with advice that suits the command', (operands, words) => {
    write('schema.txt', 'type: string');
    expectRefusal(`check ${operands}`, words);
  });

  test('may come from standard input', () => {
    expect(hashema('convert - --input yaml', 'type: string').stdout).toBe(
      'export const schema = String;\n',
    );
  });

  test.each([
    ['{ "$ref": "https://schemas.invalid/a.json" }', 'is not a file, and nothing is fetched'],
    ['{ "$ref": "absent.json" }', 'has a bad $ref: cannot read absent.json: there is no such file'],
    ['{ "$ref": "api" }', 'it is a folder'],
    ['{ "$ref": "only.mjs" }', 'only.mjs:1:1: malformed JSON'],
    ['{ "$ref": "#/a" }', 'leads nowhere'],
    ['{ "$schema": "https://schemas.invalid/meta" }', /no known draft; .* give --schemas/],
    ['{}\n{}', /a second value follows the first\n/],
    ['{ "type": 1 }', 'at /type'],
    ['{ "type": ', 'faulty.json:1:10: malformed JSON'],
    ['', 'the file is empty'],
    ['{ "openapi": "3.1.0" }', 'as in "faulty.json#/components/schemas/Pet"'],
  ])('%j is reported as an error in the schema', (text, words) => {
    write('faulty.json', text);
    expectRefusal('check faulty.json', words);
  });
});

describe('an OpenAPI document', () => {
  write(
    'shop.yaml',
    `openapi: 3.0.3
components:
  schemas:
    Id: { type: integer }
    order-line:
      type: object
      properties: { id: { $ref: '#/components/schemas/Id', nullable: true } }`,
  );
  const line = 'shop.yaml#/components/schemas/order-line';
  const input = '{"id": null, "x": 1}';

  test.each([
    ['', []],
    [' --strict', ['<stdin>:1:8 /id type']],
    [' --exact', ['<stdin>:1:14  keys']],
  ])('is read under "%s", by check and by convert alike', (flag, wanted) => {
    expect(findings(line + flag, input)).toEqual(wanted);
    write('shop.mjs', hashema(`convert shop.yaml${flag}`).stdout);
    expect(findings('shop.mjs#orderLine', input)).toEqual(wanted);
  });

  test('converts to TypeScript, with a type for each component', () => {
    const { stdout } = hashema('convert shop.yaml --language ts');
    expect(stdout.match(/(?<=export type )\w+/g)).toEqual(['Id', 'orderLine']);
  });

  test('with no components does not convert to an empty module', () => {
    write('bare.yaml', 'swagger: "2.0"');
    expectRefusal('convert bare.yaml', 'bare.yaml has no named schemas');
  });
});

describe('a module as JSON Schema', () => {
  test.each([
    ['', 'https://json-schema.org/draft/2020-12/schema'],
    [' --target draft-07', 'http://json-schema.org/draft-07/schema#'],
    [' --target openapi-3.0', undefined],
    [' --target openapi-3.1', undefined],
  ])('under "%s"', (flag, dialect) => {
    const { $schema, properties } = JSON.parse(hashema(`convert compiled.cjs${flag}`).stdout);
    expect([$schema, properties]).toEqual([dialect, { a: { type: 'string' } }]);
  });

  test('omits what JSON Schema cannot express only on request', () => {
    write('date.mjs', 'export default { at: Date };');
    expectRefusal('convert date.mjs', /at \/at: .*--unrepresentable any/);
    const { stdout } = hashema('convert date.mjs --unrepresentable any');
    expect(JSON.parse(stdout).properties).toEqual({ at: {} });
  });
});

describe('a file that is not a schema', () => {
  write('data.json', '{ "id": 1, "title": "a", "name": "b" }');
  write('manifest.json', '{ "name": "a", "description": "b", "dependencies": {} }');
  write('library.json', '{ "$defs": { "name": { "type": "string" } } }');
  write(
    'swagger.yaml',
    `swagger: "2.0"
responses: { Ok: { description: fine, schema: { type: string } } }
definitions: { P: { type: number, minimum: 0, exclusiveMinimum: true } }`,
  );

  test.each([
    [
      'check data.json then.json',
      /data.json is no JSON Schema.*\("id", "name"\); give the schema before/,
    ],
    ['check manifest.json', /is no JSON Schema/],
    ['convert manifest.json', /is no JSON Schema/],
    ['check library.json', /has only definitions.*library.json#\/\$defs\/name/],
    ['check api/openapi.yaml#/components/schemas', /\("Pet"\); point further in/],
    ['check swagger.yaml#/responses/Ok', /\("schema"\); point further in/],
    ['check swagger.yaml', /a Swagger document is no schema.*"swagger.yaml#\/definitions\/Pet"/],
  ])('%s is refused', (call, words) => expectRefusal(call, words));

  test.each(['{}', 'true', '{"title": "a", "x-b": 1}', '{"type": "number", "unit": "m"}'])(
    'is not %s',
    (json) => {
      write('lax.json', json);
      expect(hashema('check lax.json', '1').status).toBe(0);
    },
  );

  test("may hold Swagger's definitions, which are of draft 4", () => {
    expect(findings('swagger.yaml#/definitions/P', '0')).toEqual(['<stdin>:1:1  range']);
  });
});

test.each([
  'Refine(Number, fail)',
  'RefineAsync(Number, async () => fail())',
  'Transform(Number, fail)',
  '(value) => fail(value)',
])('what %s throws is shown once', (template) => {
  write(
    'throws.mjs',
    `import { Refine, RefineAsync, Transform } from 'hashema';
      function fail() { throw new Error('db down'); }
      export default ${template};`,
  );
  expect(hashema('check throws.mjs', '1').stdout.match(/db down/g)).toHaveLength(1);
});

test("an ES module's syntax error has its line", () => {
  write('syntax.mjs', '\nexport default { a: String,, };');
  expectRefusal('check syntax.mjs', /syntax.mjs:2 could not be loaded: SyntaxError/);
});

test("a form's mismatch is located at its flat field name", () => {
  write(
    'form.mjs',
    "import { Form } from 'hashema'; export default Form({ items: [{ qty: Number }] });",
  );
  expect(findings('form.mjs', '{\n"items[3].qty": "x"}')).toEqual([
    '<stdin>:2:17 /items/3/qty type',
  ]);
});
