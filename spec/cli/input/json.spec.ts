import fc from 'fast-check';
import { parseJSON } from '../../../lib/cli/input/json';
import { Malformed } from '../../../lib/cli/input/records';
import { marked, outcome, placesIn } from './support';

describe('source positions', () => {
  const text = '{\n\t"a": [1, {"b": "日本😀", "c": null}],\r\n "\\u0064/": [[], [7]],\r"": 0}';
  test.each([
    [[], false, '1:1 {'],
    [['a', 0], false, '2:8 1'],
    [['a', 1], false, '2:11 {"b": "日本😀", "c": null}'],
    [['a', 1, 'c'], false, '2:30 null'],
    [['a', 1, 'c'], true, '2:25 "c"'],
    [['d/', 1, 0], false, '3:19 7'],
    [[''], false, '4:5 0'],
    [['a', 1, 'b', 3], false, '2:17 "日本😀"'],
    [['d/', 0, 'absent'], true, '3:14 []'],
  ])('%j, as a key: %s', (location, isKey, wanted) => {
    expect(marked(parseJSON(text, 'json'), location, isKey)).toBe(wanted);
  });

  test('of two equal keys, the one whose value counts is marked', () => {
    const entry = parseJSON('{"a": {"b": 1, "c": 2}, "a": {"b": 3}}', 'json');
    expect(marked(entry, ['a', 'b'])).toBe('1:36 3');
    expect(marked(entry, ['a', 'c'])).toBe('1:30 {"b": 3}');
  });

  test('comments are skipped', () => {
    const entry = parseJSON('// [\n[/* 1, */ 2, /*\n*/ 3,]', 'jsonc');
    expect([outcome(entry), marked(entry, [1])]).toEqual([[2, 3], '3:4 3']);
  });

  test('what is marked is the value at the place', () => {
    const property = fc.property(fc.json({ maxDepth: 4 }), (json) => {
      const entry = parseJSON(json, 'json');
      for (const [location, value] of placesIn(outcome(entry)))
        expect(JSON.parse(marked(entry, location).replace(/^\S+ /, ''))).toEqual(value);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('deep nesting does not overflow the stack', () => {
    const deep = '['.repeat(200_000) + ']'.repeat(200_000);
    expect(marked(parseJSON(`[${deep}, 7,]`, 'jsonc'), [1])).toBe('1:400004 7');
  });
});

describe('syntax', () => {
  test.each([
    ['{"a": 1,}', '1:8', 'a trailing comma is allowed only in a .jsonc file'],
    ['[1,\n]', '1:3', 'a trailing comma'],
    ['[1] // one', '1:5', 'a comment is allowed only in a .jsonc file'],
    ['{"a": 1\n\n', '1:8', 'it ends where a comma or } is expected'],
    ['{"a" 1}', '1:6', 'expected a colon, but got 1'],
    ['{"a":}', '1:6', 'expected a value, but got }'],
    ['{a: 1}', '1:2', 'expected a key in double quotes, but got a'],
    ["['a']", '1:2', 'quotes are not the plain double ones'],
    ['[1 2]', '1:4', 'expected a comma or ], but got 2'],
    ['[NaN]', '1:2', 'expected a value, but got NaN'],
    ['[\u00a01]', '1:2', 'the invisible character U+00A0'],
    ['["a\n"]', '1:2', 'the string is not closed'],
    ['["a\tb"]', '1:4', 'a control character in a string must be escaped'],
    ['["C:\\users"]', '1:5', '\\u is no escape'],
    ['{}\n{}', '2:1', '--input jsonl'],
  ])('%j is refused at %s: %s', (text, position, words) => {
    const message = outcome(parseJSON(text, 'json'));
    expect(message).toMatch(`${position} malformed JSON: `);
    expect(message).toMatch(words);
  });

  test.each([
    ['{"a": "//", /* b */ "__proto__": [1, /**/ ], // c\n}', '{"a":"//","__proto__":[1]}'],
    ['[,]', '"1:2 malformed JSON: expected a value, but got ,"'],
    ['[1/**/2]', '"1:7 malformed JSON: expected a comma or ], but got 2"'],
    ['1 /* a', '"1:3 malformed JSON: the comment is not closed"'],
  ])('as JSONC, %j is %s', (text, json) => {
    expect(JSON.stringify(outcome(parseJSON(text, 'jsonc')))).toBe(json);
  });

  test('blank text holds no record', () => {
    expect([parseJSON(' \n', 'json'), parseJSON('// a', 'jsonc')]).toEqual([undefined, undefined]);
  });

  test('whatever JSON.parse refuses gets a specific syntax error, and JSONC never throws', () => {
    const pieces = [...'{}[]:,"\\/*-+.0e \n\t\v\0\u2028u', '1', '"a"', 'true', '//', '/*', '*/'];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 7 }).map((all) => all.join(''));
    const property = fc.property(texts, (text) => {
      parseJSON(text, 'jsonc');
      const entry = parseJSON(text, 'json');
      if (entry instanceof Malformed) expect(() => JSON.parse(text)).toThrow();
      else if (entry) expect(entry.value).toEqual(JSON.parse(text));
      else expect(text.trim()).toBe('');
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
