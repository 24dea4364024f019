import {
  compile,
  Default,
  Dictionary,
  errorsByPath,
  errorTree,
  report,
  toJSONSchema,
} from '../lib';
import { accepts, mismatchesOf, outputOf, readBack, rejects } from './support/expectations';

const TEXTS = [
  '"',
  "'",
  '`',
  '\\',
  'a\nb',
  '\r',
  '${1}',
  '*/',
  '//',
  '\u2028',
  '\0',
  '\ud800',
  '$&',
  '"]);throw 1;//',
  '__proto__',
  'constructor',
  '',
];

describe.each(TEXTS)('the text %j', (text) => {
  const template = [{ [text]: text, n: Default(Number, 1) }, { [text]: `${text}!` }];

  test('stays text in generated code', () => {
    accepts(template, [{ [text]: text }, { [text]: `${text}!` }]);
    rejects(template, [{}, { [text]: 'other' }, { [text]: text, [`${text}?`]: 1 }]);
    accepts([{ [text]: new Set([text]) }], [[{ [text]: text }]]);
  });

  test('stays an own key in the output', () => {
    const output = outputOf(template, { [text]: text });
    expect(Object.entries(output)).toEqual([
      [text, text],
      ['n', 1],
    ]);
    expect(Object.getPrototypeOf(output)).toBe(Object.prototype);
  });

  test('cannot forge a line in a message or a report', () => {
    const mismatches = mismatchesOf(Dictionary({ a: 1 }), { [text]: { a: text, [text]: 1 } });
    expect(mismatches.map(({ message }) => message.split(/[\n\r\u2028\0]/).length)).toEqual([3, 4]);
    expect(report(mismatches, { format: 'mini' })).not.toMatch(/[\n\r\u2028\0]/);
    expect(Object.keys(errorsByPath(mismatches))).toEqual([`${text}.${text}`, `${text}.a`]);
    expect(Object.keys(errorTree(mismatches).children)).toEqual([text]);
  });

  test('reads back from printed source, and is exported as it is', () => {
    accepts(readBack(String(compile(template))), [{ [text]: text }]);
    expect(Object.entries(toJSONSchema({ [text]: text }).properties)).toEqual([
      [text, { type: 'string', const: text }],
    ]);
  });
});
