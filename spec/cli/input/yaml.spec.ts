import fc from 'fast-check';
import { stringify } from 'yaml';
import { parseYAML } from '../../../lib/cli/input/yaml';
import { marked, outcome, placesIn } from './support';

const entriesOf = (text, options = {}) => [...parseYAML(text, { warn() {}, ...options })];
const read = (text, options?) => entriesOf(text, options).map(outcome);

function warningsOf(text) {
  const warnings = [];
  read(text, {
    warn: (message, { line, column }) => warnings.push(`${line}:${column} ${message}`),
  });
  return warnings;
}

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
  expect(read(text, { maxTokens: 100 })).toEqual([
    ...Array(50).fill(1),
    expect.stringMatching('the document is too large: the limit is 100 tokens'),
  ]);
});

describe('source positions', () => {
  const [, entry] = entriesOf(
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

describe('tags', () => {
  test.each([
    [
      '[!!float 1, !!float -2, !!float 1e3, !!int "7", !!str 1, !!bool true]',
      [1, -2, 1000, 7, '1', true],
    ],
    ['- !!null\n- !!str\n- !!seq []\n- !!map {}\n- ! "1"\n- ! [1]', [null, '', [], {}, '1', [1]]],
    ['script: !reference [.setup, script]', { script: ['.setup', 'script'] }],
    ['if: "!cancelled()" # !a', { if: '!cancelled()' }],
  ])('%j is read with no warning', (text, value) => {
    expect([read(text), warningsOf(text)]).toEqual([[value], []]);
  });

  test.each([
    ['if: !cancelled()', '1:5', '!cancelled()'],
    ['if: !cancelled() && success()', '1:5', '!cancelled()'],
    ['if: !draft && ready', '1:5', '!draft'],
    ["if: !github.ref == 'main'", '1:5', '!github.ref'],
    ['run: ! grep -q TODO a.txt', '1:6', '!'],
    ['- dist\n- !node_modules\n- lib', '2:3', '!node_modules'],
    ['[a, !*.md ]', '1:5', '!*.md'],
    ['!only', '1:1', '!only'],
  ])('%j is text that was read as a tag', (text, position, tag) => {
    expect(read(text)).toEqual([
      expect.stringContaining(
        `${position} malformed YAML: ${tag} is read as a tag, not as text; put the value in quotes`,
      ),
    ]);
  });

  test('so is text that the parser rejects', () => {
    for (const text of ["if: !contains(a, 'b')", 'if: !inputs.skip || a'])
      expect(read(text)).toEqual([expect.stringMatching('read as a tag')]);
  });

  test.each([
    '!!int 1.5',
    '!!float one',
    '!!bool yes',
    '!!null 0',
    '!!str [1]',
    '!!seq {}',
    '!!map a',
  ])('%s does not fit its tag', (text) => {
    const [tag] = text.split(' ');
    expect(read(`a: ${text}`)).toEqual([`1:4 malformed YAML: the value is not a valid ${tag}`]);
  });

  test.each([
    ['a: !Ref b', '1:4', '!Ref', { a: 'b' }],
    ['a: !GetAZs ""', '1:4', '!GetAZs', { a: '' }],
    ['a: !!python/name:os.sep', '1:4', '!!python/name:os.sep', { a: '' }],
    ['a: !If &x # !b\n  - c', '1:4', '!If', { a: ['c'] }],
    ['!point\n!!str x: 1', '1:1', '!point', { x: 1 }],
    ['a: !!timestamp 2001-01-01', '1:4', '!!timestamp', { a: '2001-01-01' }],
    ['%TAG !e! tag:example.com,2000:\n---\n- !e!a b', '3:3', '!e!a', ['b']],
  ])('%j is read without its tag, and says so', (text, position, tag, value) => {
    expect([read(text), warningsOf(text)]).toEqual([
      [value],
      [`${position} the YAML tag ${tag} is unknown, so its value is read without it`],
    ]);
  });
});

test.each([
  ['%FOO bar\n---\n1', /^1:1 Unknown directive %FOO/],
  ['%YAML 1.3\n---\n1', /^1:7 Unsupported YAML version 1.3/],
  ['%YAML 1.1\n---\n1', /^1:1 YAML 1.1 is read as YAML 1.2/],
])('%j is read with a warning', (text, warning) => {
  expect([read(text), warningsOf(text)]).toEqual([[1], [expect.stringMatching(warning)]]);
});

test('a byte-order mark within a document does not become part of a key', () => {
  expect(read('a: 1\n---\n\ufeffa: 2')[1]).toMatch(/^3:1 .*byte-order mark/);
});

test('an anchor that ends in a colon is malformed', () => {
  expect(read('- &name: Ada')).toEqual([expect.stringMatching(/^1:8 .*Anchor ending in :/)]);
});

test.each([
  ['a: 1\nb: "open\nc: 2\nd: 3\n', '2:4', 'quote "'],
  ["a: 1\nb: 'open\nc: 2\nd: 'x'\n", '2:4', "quote '"],
  ['a: "C:\\"', '1:4', 'quote "'],
  ["a: 'it''", '1:4', "quote '"],
  ['a: ["b, c]\nd: 1\n', '1:5', 'quote "'],
  ['a: [1, [2],\n  3\nb: 2\n', '1:4', 'bracket ['],
  ['a:\n  b: { c: 1\n\n\n', '2:6', 'bracket {'],
])('in %j, what is not closed is shown where it opens', (text, position, what) => {
  expect(read(text)).toEqual([
    `${position} malformed YAML: the ${what} is not closed, or a line within it is not indented enough`,
  ]);
});

test('a quote in a block of text needs no partner', () => {
  expect(read(`a: |\n  "b\nc: ['', '''', "\\\\"]\n--- |\n"d\n`)).toEqual([
    { a: '"b\n', c: ['', "'", '\\'] },
    '"d\n',
  ]);
});

test('a comment names the schema of its document, and of later ones that have none', () => {
  const line = (name) => `# yaml-language-server: $schema=${name}\n`;
  const text = `a: 1\n---\n${line('a')}b: 1\n---\nc: |\n  ${line('no')}${line('b')}---\nd: 1\n`;
  expect(entriesOf(text).map(({ modeline }) => modeline)).toEqual([
    undefined,
    { schema: 'a', isInherited: false },
    { schema: 'a', isInherited: true },
    { schema: 'b', isInherited: false },
  ]);
  expect(entriesOf(`a: 1\n${line('last')}`)[0].modeline.schema).toBe('last');
  expect(entriesOf(`${line('a')}a: 1\n---\nb: 1\n${line('b')}`)[1].modeline.schema).toBe('b');
});

describe('composing in batches', () => {
  const everything = (text, batchSize) =>
    entriesOf(text, { batchSize }).map((entry) => [
      entry.position ? [entry.position.line, entry.position.column] : entry.value,
      entry.locate && placesIn(entry.value).map(([location]) => marked(entry, location)),
    ]);
  const expectNoChange = (text) => expect(everything(text, 1)).toEqual(everything(text, 1e9));

  test('changes no value and no position', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(1, null, 'a\nb', ''),
        fc.array(tie('value'), { maxLength: 8 }),
        fc.dictionary(fc.constantFrom(...'abcdefgh'), tie('value')),
      ),
    }));
    const property = fc.property(value, fc.boolean(), (data, indentSeq) =>
      expectNoChange(stringify(data, { indentSeq })),
    );
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  test('moves no error, with comments, anchors and merges among the items', () => {
    const good = [
      'K: 1',
      'K:',
      '# c',
      '  # c',
      '',
      'K: &a {b: 1}',
      'K:\n- 1\n- 2\n# c\n- 3\n- 4\n- 5',
    ];
    const risky = ['K: *a', '<<: *a', 'a: 1', ' K: 1', 'K', '- 1', '? K', 'K: "', 'K: !t', '---'];
    const line = fc.oneof(
      { weight: 8, arbitrary: fc.constantFrom(...good) },
      { weight: 1, arbitrary: fc.constantFrom(...risky) },
    );
    const property = fc.property(fc.array(line, { minLength: 6, maxLength: 20 }), (lines) =>
      expectNoChange(lines.map((text, index) => text.replace('K', `k${index}`)).join('\n')),
    );
    fc.assert(property, { seed: 1, numRuns: Number(process.env.CASES ?? 300) });
  });
});
