import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { commandIn } from './command-support';

const named = { type: 'object', properties: { name: { type: 'string' } } };
const closed = { ...named, additionalProperties: false };
const SITE = 'https://schemas.invalid';
const modeline = (schema) => `# yaml-language-server: $schema=${schema}\n`;

const FILES = {
  'named.json': named,
  'conf/a.json': { name: 'a' },
  'conf/deep/b.yaml': 'name: 2',
  'conf/tsconfig.json': '// ours\n{ "name": 3, }',
  '.toolrc': 'name: a\n',
  'Cargo.toml': 'name = "a"\n',
  'tagged.yaml': 'name: !Ref a\nother: !Ref b\n',

  'store/package.json': { properties: { lint: { $ref: `${SITE}/lint` } } },
  'store/lint-rules.yaml': `$id: ${SITE}/lint.json#\nproperties: { level: { $ref: level.json } }`,
  'store/level.json': { type: 'integer' },
  'store/broken.json': '{',
  'apart/package.json': { $ref: `${SITE}/lint.json#/properties/level` },
  'apart/relative.json': { $ref: 'person' },
  'rival/lint.json': { $id: `${SITE}/lint.json`, type: 'null' },
  'rival/person.json': { $id: 'person', ...named },

  'own/closed.json': { $id: `${SITE}/closed`, ...closed, $defs: { number: { type: 'number' } } },
  'own/a schema.yaml': 'required: [$schema]\nproperties: { $schema: { pattern: ^\\./ } }',
  'own/union.json': { anyOf: [closed, { properties: { $schema: true }, required: ['other'] }] },
  'own/noisy.yaml': 'title: !note a\ntype: object',
  'own/code.mjs': "console.log('it ran'); export default Object;",
};

const { cwd, write, hashema, findings, expectRefusal } = commandIn();
const save = (name, data) => write(name, typeof data === 'string' ? data : JSON.stringify(data));
for (const [name, data] of Object.entries(FILES)) save(name, data);

describe('FILE', () => {
  test.each(['conf', 'conf/**/*.{json,yaml}'])('%s is expanded', (operand) => {
    expect(findings(`named.json ${operand}`)).toEqual([
      'conf/deep/b.yaml:1:7 /name type',
      'conf/tsconfig.json:2:11 /name type',
    ]);
  });

  test('has all the files of each alternative in braces', () => {
    const paths = ['set/a.json', 'set/b.yaml', 'set/(c)/d.json', 'set/2.json', 'set/11.json'];
    for (const path of paths) save(path, '{}');
    for (const pattern of [
      'set/{*.json,**/*.yaml,(c)/d.json}',
      '{./set/**/[a-d].*,set/{1..12}.json}',
    ])
      expect(hashema(`check named.json ${pattern}`).stdout).toMatch('5 records: 5 valid');
  });

  test('with a leading ! leaves files out', () => {
    expect(findings('named.json !conf/deep conf')).toEqual(['conf/tsconfig.json:2:11 /name type']);
    const { status, stderr } = hashema('check named.json conf !conf/**');
    expect([status, stderr]).toEqual([2, expect.stringContaining('no file is left')]);
  });

  test('that exists is no pattern', () => {
    save('app/[id].json', { name: 1 });
    save('app/i.json', { name: 2 });
    expect(findings('named.json app/[id].json')).toEqual(['app/[id].json:1:9 /name type']);
  });

  test('is checked once, however many patterns and links lead to it', () => {
    const names = [...'abcdefghijkl'];
    for (const name of names) save(`web/${name}/data.json`, {});
    for (const from of names)
      for (const to of names) symlinkSync(`../${to}`, join(cwd, `web/${from}/to-${to}`));
    expect(hashema('check named.json web web/*/*.json').stdout).toMatch('12 records: 12 valid');
  });

  test('that matches nothing is status 2, and the others are checked', () => {
    expect(hashema('check named.json conf/*.yml conf/a.json')).toEqual({
      status: 2,
      stdout: '1 record: 1 valid, 0 invalid; 1 file could not be read\n',
      stderr: 'hashema: cannot read conf/*.yml: no file matches this pattern\n',
    });
  });

  test('in an unsupported format is refused, unless --input says what it is', () => {
    expectRefusal('infer Cargo.toml', 'cannot read Cargo.toml: TOML is not supported');
    expect(hashema('infer Cargo.toml --input yaml').status).toBe(0);
  });

  test('with an unknown extension advises --input, unless that was given', () => {
    expect(hashema('check named.json .toolrc').stdout).toMatch('pass --input yaml');
    expect(hashema('check named.json .toolrc --input json').stdout).not.toMatch('--input');
    expect(hashema('check named.json .toolrc --input yaml').status).toBe(0);
  });

  test('with an unknown tag gets one warning for it', () => {
    expect(hashema('check named.json tagged.yaml')).toEqual({
      status: 0,
      stdout: '1 record: 1 valid, 0 invalid\n',
      stderr:
        'hashema: tagged.yaml:1:7: warning: the YAML tag !Ref is unknown, so its value is read without it\n',
    });
  });
});

describe('a reference by $id', () => {
  test('finds a file beside the schema, whose own references are followed', () => {
    expect(findings('store/package.json', '{"lint": {"level": 0.5}}')).toEqual([
      '<stdin>:1:20 /lint/level type',
    ]);
  });

  test.each(['store', 'store/*.yaml', 'named.json --schemas store/lint-rules.yaml'])(
    'finds a file in --schemas %s',
    (paths) => {
      expect(findings(`apart/package.json --schemas ${paths}`, '0.5')).toEqual([
        '<stdin>:1:1  type',
      ]);
    },
  );

  test('may be relative', () => {
    expect(findings('apart/relative.json --schemas rival', '1')).toEqual(['<stdin>:1:1  type']);
  });

  test('prefers --schemas to the files beside the schema', () => {
    expect(hashema('check store/package.json --schemas rival', '{"lint": null}').status).toBe(0);
  });

  test.each([
    ['', /lint.json" is unknown; .* give --schemas a copy with that \$id\n/],
    [' --schemas store/*.json', /skipped in the search: store\/broken.json:1:2: malformed JSON/],
    [' --schemas store/broken.json', /^hashema: store\/broken.json:1:2: malformed JSON/],
    [' --schemas absent', /cannot read absent: there is no such file/],
    [' --schemas store --schemas rival', /lint-rules.yaml and rival\/lint.json differ/],
  ])('is refused under "%s"', (flags, words) => {
    expectRefusal(`check apart/package.json${flags}`, words);
  });
});

describe('--own-schema', () => {
  test('finds a schema by a key or a comment, and the key is not an extra one', () => {
    save('own/data/a.json', { $schema: '../closed.json', name: 'a' });
    save('own/data/b.json', { $schema: `${SITE}/closed#`, extra: 1 });
    save('own/data/c.yaml', `${modeline('../closed.json')}name: 1\n---\nname: 2\n`);
    save('own/data/d.yaml', `${modeline('../closed.json#/$defs/number')}$schema: ../closed.json`);
    save('own/data/e.json', { $schema: '../union.json', name: 'a' });
    const call = '--own-schema --schemas own/closed.json own/data';
    expect(findings(call)).toEqual([
      'own/data/b.json:1:46  keys',
      'own/data/c.yaml:2:7 /name type',
      'own/data/c.yaml:4:7 /name type',
      'own/data/d.yaml:2:1  type',
    ]);
    expect(hashema(`check ${call}`).stdout).toMatch('6 records: 2 valid, 4 invalid\n');
  });

  test('checks the key where the schema declares it', () => {
    save('own/keys.jsonl', '{"$schema": "./a%20schema.yaml"}\n{"$schema": "a schema.yaml"}');
    const { stdout, stderr } = hashema('check --own-schema own/keys.jsonl');
    expect([stdout.match(/^own\S+ expected \S+/gm), stderr]).toEqual([
      ['own/keys.jsonl:2:13: expected /$schema'],
      '',
    ]);
  });

  test('reads a schema once, however the files spell its path', () => {
    save('own/once/a.json', { $schema: '../noisy.yaml' });
    save('own/once/b/c.json', { $schema: './../../noisy.yaml' });
    const { status, stderr } = hashema('check --own-schema own/once');
    expect([status, stderr.match(/warning/g)]).toEqual([0, ['warning']]);
  });

  test.each([
    [undefined, 'it names no schema'],
    ['absent.json', 'cannot read own/absent.json: there is no such file'],
    [`${SITE}/closed`, 'nothing is fetched, so give --schemas a copy'],
    ['code.mjs', 'own/code.mjs is a module, which --own-schema never runs'],
    ['../conf/a.json', 'is no JSON Schema.*; name a schema'],
  ])('a file that names %s is status 2, and the others are checked', ($schema, words) => {
    save('own/odd.json', { $schema });
    save('own/fine.json', { $schema: 'closed.json' });
    expect(hashema('check --own-schema own/odd.json own/fine.json')).toEqual({
      status: 2,
      stdout: '2 records: 1 valid, 0 invalid, 1 not checked\n',
      stderr: expect.stringMatching(`^hashema: cannot check own/odd.json:1: .*${words}.*\n$`),
    });
  });
});
