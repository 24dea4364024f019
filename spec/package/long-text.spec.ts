// V8 stops optimising regular expressions in a process that has compiled many. A repeat then takes
// up stack for each character, and ten megabytes use it up. The flag forces that state.
import { node } from '../support/processes';

/** A format or a type, and a text of it whose middle part is repeated. */
const TEXTS = [
  ['email', '', 'a', '@example.com'],
  ['email', '"', 'a', '"@example.com'],
  ['email', 'a@', 'b', ''],
  ['uri', '', 'a', ':b'],
  ['uri', 'a://', 'u', '@b'],
  ['uri', 'a://', 'b', '/'],
  ['uri', 'a://b:', '1', ''],
  ['uri', 'a://[v', '1', '.a]'],
  ['uri', 'a://[v1.', 'a', ']'],
  ['uri', 'https://example.com/', 'a', ''],
  ['uri-reference', '', 'a', ''],
  ['url', 'https://example.com/', 'a', ''],
  ['url', 'https://', 'u', '@example.com/'],
  ['time', '12:00:00.', '1', 'Z'],
  ['date-time', '2016-12-31T23:59:60.', '1', 'Z'],
  ['local-date-time', '', '0', '1-01-31T12:00'],
  ['duration', 'P1YT', '1', 'S'],
  ['json-pointer', '/', 'a', ''],
  ['Number', '', '0', '1'],
  ['Number', ' 0.', '1', ''],
  ['Number', '1e-', '1', ''],
  ['Date', '2024-01-31T12:00:00.', '1', 'Z'],
];

const PROGRAM = `
  const { Cast, compile, Format } = require('hashema');
  const types = { Number, Date };
  const codes = JSON.parse(process.argv[1]).map(([name, start, repeated, end]) => {
    const schema = compile(name in types ? Cast(types[name]) : Format(name));
    const text = start + repeated.repeat(1e7) + end;
    const codeOf = (each) => schema.safeParse(each).mismatches?.[0].code;
    return [name, start, schema.matches(text), codeOf(text + '~ ')];
  });
  console.log(JSON.stringify(codes));
`;

test('formats and casts check ten megabytes with regular expressions that are not optimised', () => {
  const printed = node(['--no-regexp-optimization', '-e', PROGRAM, JSON.stringify(TEXTS)]);
  expect(JSON.parse(printed)).toEqual(
    TEXTS.map(([name, start]) => [name, start, true, /^[A-Z]/.test(name) ? 'type' : 'format']),
  );
});
