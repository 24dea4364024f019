import { gzipSync } from 'node:zlib';
import { badBytes, textOf, Transcoder } from '../../../lib/cli/input/encoding';
import { chunked, outcome } from './support';

function decode(bytes, size = bytes.length) {
  const transcoder = new Transcoder();
  try {
    const chunks = chunked(bytes, size).map((chunk) => transcoder.push(chunk));
    const all = Buffer.concat([...chunks, transcoder.end()]);
    return textOf(all) ?? outcome(badBytes(all));
  } catch (malformed) {
    return outcome(malformed);
  }
}

const littleEndian = (text) => Buffer.from(text, 'utf16le');

describe.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', littleEndian],
  ['UTF-16BE', (text) => littleEndian(text).swap16()],
])('%s', (_, encode) => {
  test.each(['1', '"é日本😀\ufffd"\n', '"一"'])(
    '%j, with or without a byte order mark, in chunks of any size',
    (text) => {
      for (const bytes of [encode(text), encode(`\ufeff${text}`)])
        for (let size = 1; size <= bytes.length; size++) expect(decode(bytes, size)).toBe(text);
    },
  );
});

test.each([
  ['Latin-1', Buffer.from('[\n"café"]', 'latin1'), /^2:5 the bytes here are not valid UTF-8/],
  ['half a character', Buffer.of(0x22, 0xef, 0xbf, 0x22), /^1:2 the bytes here/],
  ['a cut-off end', Buffer.from('"\ufffd日').subarray(0, -1), /^1:3 the bytes here/],
  ['a lone surrogate', littleEndian('\ufeff\n"\ud83d"'), /^2:2 the bytes here/],
  ['an odd byte', littleEndian('\ufeff123').subarray(0, -1), /^1:3 the bytes here/],
  ['UTF-32', Buffer.from('fffe000031000000', 'hex'), /UTF-32/],
  ['UTF-32 with no mark', Buffer.from('00000031', 'hex'), /UTF-32/],
  ['gzip', gzipSync('1'), /compressed/],
])('%s is named', (_, bytes, message) => {
  expect(decode(bytes)).toMatch(message);
});
