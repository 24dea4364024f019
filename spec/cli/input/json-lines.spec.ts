import { JSONLines } from '../../../lib/cli/input/json-lines';
import { MAX_BYTES } from '../../../lib/cli/limits';
import { chunked, marked, outcome } from './support';

function read(bytes, size) {
  const lines = new JSONLines();
  return [...chunked(bytes, size).flatMap((chunk) => [...lines.push(chunk)]), ...lines.end()];
}

test.each(['\n', '\r\n', '\r'])(
  'lines that end in %j are the same in chunks of any size',
  (end) => {
    const bytes = Buffer.concat([
      Buffer.from(['"é😀"', '', ' \t', '{', '\ufeff[1]', '"a'].join(end)),
      Buffer.of(0xe9),
      Buffer.from(['"', '', ' [2]'].join(end)),
    ]);
    for (let size = 1; size <= bytes.length; size++) {
      const entries = read(bytes, size);
      expect(entries.map(outcome)).toEqual([
        'é😀',
        expect.stringMatching(/^4:2 malformed JSON/),
        [1],
        expect.stringMatching(/^6:3 the bytes here are not valid UTF-8/),
        [2],
      ]);
      expect(marked(entries[4], [0])).toBe('8:3 2');
    }
  },
);

test('one file may mix line ends and scripts', () => {
  const bytes = Buffer.from('1\r\n"é"\r"日本"\r\n\n"😀"\n2\n');
  expect(read(bytes, 100).map(outcome)).toEqual([1, 'é', '日本', '😀', 2]);
});

test('indented JSON is detected and reported', () => {
  expect(outcome(read(Buffer.from('[\n  1\n]'), 100)[0])).toMatch('needs .json or --input json');
});

test('a line over the size limit fails, and the next line is read', () => {
  const line = (size) => `${' '.repeat(size - 1)}1\n`;
  const bytes = Buffer.from(`${line(MAX_BYTES.line)}${line(MAX_BYTES.line + 1)}2\n`);
  expect(read(bytes, 2 ** 18).map(outcome)).toEqual([
    1,
    '2:1 the line is too long: the limit is 16 MB',
    2,
  ]);
});
