import { once } from 'node:events';
import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { commandIn } from './command-support';

const DEEP = '['.repeat(200_000) + ']'.repeat(200_000);

const { cwd, write, hashema, start, findings, expectRefusal } = commandIn({
  'user.mjs': 'export default { id: Number, tags: [String] };',
  'nested.mjs':
    "import { Lazy } from 'hashema'; const list = [Lazy(() => list)]; export default list;",
  'good.json': '{ "id": 1, "tags": [] }',
  'bad.json': '{\n\t"tags": ["日本", 7], "id": 1\n}',
  'users.NDJSON': '{"id":1,"tags":[]}\n\n{"id":\n{"id":1}\n{"id":1,"tags":[],"x":0}\n',
  'users.Yml': 'id: 1\ntags: []\n---\nid: one\ntags: []\n',
  'user.jsonc': '// a user\n{ "id": null, "tags": [], }',
  'empty.json': '',
  'empty.jsonl': '\n',
  'empty.yaml': '# nothing\n',
  'deep.json': DEEP,
  'folder/file': '',
});

describe('check', () => {
  test('valid data gets only the count', () => {
    expect(hashema('check user.mjs good.json -', '{"id":2,"tags":["a"]}')).toEqual({
      status: 0,
      stdout: '2 records: 2 valid, 0 invalid\n',
      stderr: '',
    });
  });

  test('a mismatch is marked under its source', () => {
    expect(hashema('check user.mjs bad.json')).toEqual({
      status: 1,
      stdout: [
        'bad.json:2:17: expected /tags/1 to match String, but got 7',
        '  2 |   "tags": ["日本", 7], "id": 1',
        '    |                    ^',
        '',
        '1 record: 0 valid, 1 invalid\n',
      ].join('\n'),
      stderr: '',
    });
  });

  test('as JSON, the count and the errors go to standard error', () => {
    const { status, stdout, stderr } = hashema(
      'check user.mjs no.json folder bad.json --format=json',
    );
    expect(JSON.parse(stdout)).toEqual({
      file: 'bad.json',
      line: 2,
      column: 17,
      path: '/tags/1',
      code: 'type',
      message: 'expected /tags/1 to match\n\tString\nbut got\n\t7',
    });
    expect([status, ...stderr.split('\n')]).toEqual([
      2,
      'hashema: cannot read no.json: there is no such file',
      expect.stringMatching('cannot read folder: the folder has no file with a known extension'),
      '1 record: 0 valid, 1 invalid; 2 files could not be read',
      '',
    ]);
  });

  test('the extension selects the format, and a bad line does not stop the check', () => {
    expect(findings('user.mjs users.NDJSON users.Yml user.jsonc')).toEqual([
      'users.NDJSON:3:7  malformed',
      'users.NDJSON:4:1  keys',
      'users.NDJSON:5:19  keys',
      'users.Yml:4:5 /id type',
      'user.jsonc:2:9 /id type',
    ]);
  });

  test('--input names the format of standard input, which may be UTF-16', () => {
    const input = Buffer.from('\ufefftags: []\r\nid: é\r\n', 'utf16le');
    expect(findings('user.mjs --input yaml', input)).toEqual(['<stdin>:2:5 /id type']);
  });

  test('findings come in the order of the text', () => {
    expect(findings('user.mjs', '{"tags": [1,\n2], "id": ""}')).toEqual([
      '<stdin>:1:11 /tags/0 type',
      '<stdin>:2:1 /tags/1 type',
      '<stdin>:2:11 /id type',
    ]);
  });

  test('--help does not let files pass unchecked', () => {
    const { status, stdout, stderr } = hashema('check user.mjs bad.json -h');
    expect([status, stderr]).toEqual([2, 'hashema: no file was read, because of -h or --help\n']);
    expect(hashema('check --help')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('the options reach the template', () => {
    const call = 'check user.mjs --cast --extra-keys strip --indifferent-access=case';
    expect(hashema(call, '{ "ID": "1", "tags": [], "x": 0 }').status).toBe(0);
  });

  test('it says where it stops counting mismatches', () => {
    const input = JSON.stringify({ id: 1, tags: Array(10_001).fill(0) });
    const { stdout, stderr } = hashema('check user.mjs --format json', input);
    expect(stdout.split('\n')).toHaveLength(10_001);
    expect(stderr).toMatch('a record may have more mismatches: the limit is 10000');
  });

  test('empty and deep files are invalid', () => {
    const { status, stdout } = hashema(
      'check nested.mjs empty.json empty.jsonl empty.yaml deep.json',
    );
    expect(stdout.match(/^\S+ the file is empty/gm)).toHaveLength(3);
    expect(stdout).toMatch(/^deep.json:1:513: .* the data is too deep/m);
    expect([status, stdout.length < 1000]).toEqual([1, true]);
  });

  test.each([
    ['large.json', 128],
    ['large.yaml', 16],
  ])('%s is refused past %i MB', (name, limit) => {
    write(name, '[1, 2]');
    truncateSync(join(cwd, name), limit * 2 ** 20 + 1);
    expectRefusal(
      `infer ${name}`,
      `cannot read ${name}: it is too large: the limit is ${limit} MB`,
    );
  });

  test('JSON Lines need not fit in the heap', () => {
    write('long.jsonl', `{"id":1,"tags":["${'x'.repeat(1000)}"]}\n`.repeat(50_000));
    expect(hashema('check user.mjs long.jsonl', '', ['--max-old-space-size=24']).stdout).toBe(
      '50000 records: 50000 valid, 0 invalid\n',
    );
  });
});

describe('in a small heap', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
  const people = (count) => lines(count, (index) => `- name: n${index}\n  id: x${index}\n`);
  const inSmallHeap = (call) => hashema(call, '', ['--max-old-space-size=32']);
  write('any.json', 'true');

  test.each([
    ['list.yaml', () => people(40_000)],
    ['flow.yaml', () => `[${'{ a: 1 },'.repeat(100_000)}]`],
    ['quoted.yaml', () => `"${'a b '.repeat(500_000)}"`],
    ['hashes.json', () => `[${'{},'.repeat(1_000_000)}1]`],
    ['keys.json', () => `{${lines(300_000, (index) => `"k${index}":1.5,`)}"a":1}`],
    ['hashes.jsonl', () => `[${'{},'.repeat(1_000_000)}1]`],
  ])('%s is refused, and the next file is checked', (name, text) => {
    write(name, text());
    expect(inSmallHeap(`check any.json ${name} good.json`)).toEqual({
      status: 2,
      stdout: '1 record: 1 valid, 0 invalid; 1 file could not be read\n',
      stderr: expect.stringMatching(`cannot read ${name}: it does not fit .*--max-old-space-size=`),
    });
  });

  test('YAML is read whose tokens would not all fit', () => {
    write('fits.yaml', people(10_000));
    expect(inSmallHeap('check any.json fits.yaml').status).toBe(0);
  });

  test('infer stops before its samples fill it', () => {
    write('samples.jsonl', '{"a":[1]}\n'.repeat(500_000));
    const { status, stderr } = inSmallHeap('infer samples.jsonl');
    expect([status, stderr]).toEqual([2, expect.stringMatching('at once, and it does not fit')]);
  });
});

describe('infer', () => {
  test('--language ts exports the type too', () => {
    expect(hashema('infer good.json --language ts').stdout).toMatch('export type schema');
  });

  test('what it prints accepts its input', () => {
    const { status, stdout } = hashema('infer good.json bad.json users.Yml');
    write('inferred.mjs', stdout);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/export const schema = template\({/),
    ]);
    expect(findings('inferred.mjs good.json bad.json users.Yml user.jsonc')).toEqual([
      'user.jsonc:2:9 /id alternatives',
    ]);
  });

  test('it prints no template when a record cannot be read', () => {
    const { status, stdout, stderr } = hashema('infer users.NDJSON deep.json empty.json');
    expect([status, stdout, ...stderr.match(/^\S.*/gm)]).toEqual([
      1,
      '',
      'users.NDJSON:3:7: malformed JSON: it ends where a value is expected',
      'deep.json:1:1: the data is nested too deeply: the limit is 512 levels',
      'empty.json:1:1: the file is empty: it holds no data',
    ]);
  });
});

describe('the output', () => {
  const name = 'a\x1b[2J\n\x9b.json';
  beforeAll(() => {
    write(name, '{"\\u001b]0;\x9b\u202e": "\x7f", "type": "string", "description": "\x9b"}');
    write('raw.yaml', 'id: "\x1b[2J\x07\n');
    write('odd.mjs', "export default { '\\x9b': 1 };");
  });

  test.each([
    [['check', 'user.mjs', name, `no${name}`, 'raw.yaml']],
    [['check', 'user.mjs', name, '--format', 'json']],
    [['infer', name]],
    [['convert', 'odd.mjs']],
    [[name]],
  ])('of %j has no control character', (call) => {
    const { stdout, stderr } = hashema(call);
    expect(stdout + stderr).toMatch(/\\u009b/);
    expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\u202e]/u);
  });

  test('waits for a slow reader, and ends quietly with a closed pipe', async () => {
    const child = start('check user.mjs --input jsonl');
    const complaints = child.stderr.toArray();
    child.stdin.on('error', () => {});
    child.stdin.write('1\n'.repeat(2_000_000));
    await once(child.stdout, 'readable');
    await setTimeout(300);
    expect(child.stdin.writableLength).toBeGreaterThan(0);
    child.stdout.destroy();
    expect([await once(child, 'exit'), await complaints]).toEqual([[1, null], []]);
  });

  test('of a line comes before the input ends', async () => {
    const child = start('check user.mjs --input jsonl');
    child.stdin.write('1\n');
    expect(String(await once(child.stdout, 'data'))).toMatch('<stdin>:1:1: expected');
    child.stdin.end();
    await once(child, 'exit');
  });

  test('is the only thing that the command writes', () => {
    const before = readdirSync(cwd);
    for (const call of ['check user.mjs bad.json', 'infer good.json', 'convert user.mjs'])
      hashema(call);
    expect(readdirSync(cwd)).toEqual(before);
  });
});

test.each([
  [[], 'a command is needed: use check, infer or convert'],
  ['verify', 'there is no command "verify"'],
  ['check', 'check needs a schema'],
  ['check user.mjs --lax', 'there is no option --lax'],
  ['check user.mjs bad.json -v', '--version, prints the version, and takes no command'],
  ['--version check user.mjs bad.json', 'takes no command'],
  ['check user.mjs --schemas', '--schemas takes a path'],
  ['check user.mjs --schemas folder', '--schemas is for a JSON Schema, but user.mjs is a module'],
  ['check user.mjs --strict', '--strict is for a JSON Schema'],
  ['convert user.mjs --language ts', '--language is for a JSON Schema'],
  ['infer --exact', '--exact is an option of check and convert, not of infer'],
  ['check user.mjs --format xml', '--format takes text or json, but got "xml"'],
  ['check user.mjs --extra-keys', '--extra-keys takes reject, allow or strip'],
  ['check user.mjs --cast=no', '--cast takes no value'],
  ['check user.mjs - -', 'only once'],
  ['check -', 'cannot both be standard input'],
  ['infer --cast', '--cast is an option of check, not of infer'],
  ['convert a.json b.json', 'exactly one schema'],
  ['convert good.json --target draft-07', '--target is for a module'],
])('%j is a usage error', (call, words) => expectRefusal(call, words));
