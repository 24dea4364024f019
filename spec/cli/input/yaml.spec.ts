import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseYAML } from '../../../lib/cli/input/yaml';
import { marked, outcome } from './support';

const read = (text) => [...parseYAML(text)].map(outcome);

test.each([
  ['a: no\nb: 2001-01-01\nc: 0o17\nd: ~', [{ a: 'no', b: '2001-01-01', c: 15, d: null }]],
  ['%YAML 1.1\n---\n[yes, !!binary YQ==, !Ref x]', [['yes', 'YQ==', 'x']]],
  ['1.10: a\nnull: b\n"\\t": c', [{ '1.10': 'a', null: 'b', '\t': 'c' }]],
  ['---\n1\n---\n# nothing\n---\nnull\n...\n---\n""\n---\n', [1, null, '']],
  ['# nothing', []],
  ['a: |\r\n  b\r  c\n', [{ a: 'b\nc\n' }]],
  ['[&a 1, *a, &a 2, *a, {*a : 3}, x: 4]', [[1, 1, 2, 2, { 2: 3 }, { x: 4 }]]],
  ['{a: 0, <<: [{a: 1, b: 1, c: 1}, {b: 2}], c: 3, "<<": 4}', [{ a: 0, b: 1, c: 3, '<<': 4 }]],
])('%j', (text, values) => {
  expect(read(text)).toEqual(values);
});

test('__proto__ is an ordinary key', () => {
  expect(JSON.stringify(read('<<: {__proto__: {a: 1}}'))).toBe('[{"__proto__":{"a":1}}]');
});

test('JSON data comes back as it was written', () => {
  const property = fc.property(fc.json({ maxDepth: 3 }), (json) => {
    expect(JSON.stringify(read(stringify(JSON.parse(json))))).toBe(`[${json}]`);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test.each([
  ['a: 1\n"a": 2', '2:1 malformed YAML: the key "a" is a duplicate'],
  ['a:\n\tb: 1', '2:1 malformed YAML: Tabs are not allowed as indentation'],
  ['a: *b', '1:4 malformed YAML: the alias *b has no anchor before it'],
  ['&a [*a]', '1:5 malformed YAML: the alias *a is inside its own anchor'],
  ['a: {{ b }}', '1:5 malformed YAML: a key cannot be a list or a mapping'],
  ['<<: 1', '1:1 malformed YAML: << takes a mapping, or a list of mappings'],
])('%j is malformed, and the next document is read', (text, message) => {
  expect(read(`${text}\n---\n7`)).toEqual([message, 7]);
});

test.each([
  ['a:\u00a01\nb: 2', 'no-break space'],
  ['```yaml\na: 1\n```', 'Markdown fence'],
])('in %j, the %s is named', (text, words) => {
  expect(read(text)).toEqual([expect.stringMatching(words)]);
});

test('aliases are limited by their expanded size, not by their number', () => {
  expect(read(`- &a {b: 1}\n${'- *a\n'.repeat(2000)}`)[0]).toHaveLength(2001);
  const levels = Array.from({ length: 30 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]`);
  expect(read(['- &a0 x', ...levels].join('\n'))).toEqual([
    expect.stringMatching('the aliases expand too far: the limit is 1000000 values'),
  ]);
});

test.each(['[', '- ', '{a: ', '? '])('%j, 200,000 times, is too deep', (opening) => {
  expect(read(`1\n---\n${opening.repeat(200_000)}`)).toEqual([
    1,
    expect.stringMatching(/^3:\d+ the data is nested too deeply: the limit is 512 levels/),
  ]);
});

test('tokens are limited for each document, not for the file', () => {
  const text = `${'1\n---\n'.repeat(50)}${'- 1\n'.repeat(50)}`;
  expect([...parseYAML(text, 100)].map(outcome)).toEqual([
    ...Array(50).fill(1),
    expect.stringMatching('the document is too large: the limit is 100 tokens'),
  ]);
});

describe('source positions', () => {
  const [, entry] = parseYAML(
    '1\n---\nbase: &base\n  port: "80"\ncopy: *base\nmore:\n  <<: *base\n  blank:\n  list:\n    - [日本,\t2]',
  );
  test.each([
    [[], false, '3:1 base: &base'],
    [['copy'], false, '5:7 *base'],
    [['copy', 'port'], false, '4:9 "80"'],
    [['more', 'port'], true, '4:3 port'],
    [['more', 'blank'], false, '8:3 blank'],
    [['more', 'list', 0, 1], false, '10:12 2'],
    [['more', 'list', 0, 'absent'], true, '10:7 [日本,\t2]'],
  ])('%j, as a key: %s', (location, isKey, wanted) => {
    expect(marked(entry, location, isKey)).toBe(wanted);
  });
});
