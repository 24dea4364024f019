// Every file is converted to UTF-8 first. Invalid input becomes invalid UTF-8, so that it is
// detected in one place, and only the record that contains it is rejected.

import { isAscii, isUtf8 } from 'node:buffer';
import { Malformed, malformedLine } from './records';
import { Source } from './source';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const FIX = 'save the file as UTF-8';
const NOTHING: Buffer = Buffer.alloc(0);
const NEVER_IN_UTF_8 = Buffer.of(0xff);
const BYTES_TO_DETECT = 4;

/** By a file's first bytes, in hexadecimal. With no mark, an ASCII character gives UTF-16 away. */
const UNREADABLE: readonly [RegExp, string][] = [
  [
    /^(fffe0000|0000feff|000000(?!00)|(?!00)..000000)/,
    `the text is UTF-32, not UTF-8 or UTF-16; ${FIX}`,
  ],
  [
    /^(1f8b|504b0304|28b52ffd)/,
    'the bytes are compressed, not UTF-8 or UTF-16 text; unpack them first',
  ],
];
const ENCODINGS: readonly [RegExp, Encoding, markLength: number][] = [
  [/^efbbbf/, 'utf-8', 3],
  [/^fffe/, 'utf-16le', 2],
  [/^feff/, 'utf-16be', 2],
  [/^(?!00)..00/, 'utf-16le', 0],
  [/^00(?!00)../, 'utf-16be', 0],
  [/^/, 'utf-8', 0],
];

/** Makes UTF-8 with no byte-order mark of a file's chunks. It throws `Malformed` for other files. */
export class Transcoder {
  private encoding: Encoding | undefined = undefined;
  /** The bytes that cannot be read without those to come. */
  private held = NOTHING;

  push(chunk: Buffer): Buffer {
    return this.convert(this.held.length ? Buffer.concat([this.held, chunk]) : chunk, false);
  }

  end(): Buffer {
    return this.convert(this.held, true);
  }

  private convert(bytes: Buffer, isLast: boolean): Buffer {
    this.held = NOTHING;
    if (this.encoding === 'utf-8') return bytes;
    if (this.encoding) return this.fromUTF16(bytes, isLast);
    if (isLast || isEnoughToDetect(bytes)) return this.convert(this.detect(bytes), isLast);
    this.held = bytes;
    return NOTHING;
  }

  /** Gives the bytes after the mark. */
  private detect(bytes: Buffer): Buffer {
    const start = bytes.toString('hex', 0, BYTES_TO_DETECT);
    const unreadable = UNREADABLE.find(([pattern]) => pattern.test(start));
    if (unreadable) throw malformedLine(unreadable[1]);
    const [, encoding, markLength] = ENCODINGS.find(([pattern]) => pattern.test(start))!;
    this.encoding = encoding;
    return bytes.subarray(markLength);
  }

  private fromUTF16(bytes: Buffer, isLast: boolean): Buffer {
    const units = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
    if (this.encoding === 'utf-16be') units.swap16();
    const text = units.toString('utf16le').replace(/[\ud800-\udbff]$/, '');
    this.held = bytes.subarray(2 * text.length);
    const stretches = text.split(/\p{Surrogate}/u);
    if (isLast && this.held.length) stretches.push('');
    const parts = stretches.flatMap((stretch) => [NEVER_IN_UTF_8, Buffer.from(stretch)]);
    return Buffer.concat(parts.slice(1));
  }
}

/** A short first line does not wait for the next one. */
function isEnoughToDetect(bytes: Buffer): boolean {
  return bytes.length >= BYTES_TO_DETECT || bytes.includes('\n', 1);
}

/** The text, unless the bytes are no UTF-8. */
export function textOf(bytes: Buffer): string | undefined {
  if (isAscii(bytes)) return bytes.toString('latin1');
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** Points to the first byte that is no UTF-8, and shows its line up to there. */
export function badBytes(bytes: Buffer, firstLine = 1): Malformed {
  // Decoding replaces that byte, so it is where the bytes first differ from their decoded copy.
  const copy = Buffer.from(bytes.toString());
  let end = 0;
  while (end < bytes.length && bytes[end] === copy[end]) end++;
  while (!isUtf8(bytes.subarray(0, end))) end--;
  const text = bytes.toString('utf8', 0, end);
  const position = new Source(text, firstLine).positionAt({ offset: text.length, length: 0 });
  return new Malformed(`the bytes here are not valid UTF-8 or UTF-16; ${FIX}`, position);
}
