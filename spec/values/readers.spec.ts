import fc from 'fast-check';
import { READERS } from '../../lib/values/readers';
import { agree, spelt, words } from '../support/near-misses';

const DATE =
  /^(\d{4}-\d\d-\d\d)(T([01]\d|2[0-3])(:[0-5]\d){2}(\.\d+)?(Z|[+-]([01]\d|2[0-3]):[0-5]\d))?$/i;

/** Unoptimised reference grammars for trimmed text. */
const PLAIN = {
  Number: (text) =>
    /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Math.abs(+text) < 2 ** 53
      ? +text
      : undefined,
  BigInt: (text) => (/^[+-]?\d{1,4096}$/.test(text) ? BigInt(text) : undefined),
  Boolean: (text) =>
    /^(true|1|yes|on)$/i.test(text) || (/^(false|0|no|off)$/i.test(text) ? false : undefined),
  Date(text) {
    const day = DATE.exec(text)?.[1];
    return day && new Date(day).toJSON()?.startsWith(day)
      ? new Date(text.toUpperCase().replace(/(\.\d{3})\d+/, '$1'))
      : undefined;
  },
};

const SIGNS = ['', '', '-', '+'];
const DIGITS = [
  '',
  ...words('0 7 007 42 4294967296 999999999999999 9007199254740991 9007199254740992'),
];
const SAMPLES = {
  Number: spelt(SIGNS, DIGITS, ['', '', '', '.5', 'e3', '.25E-2']),
  BigInt: spelt(SIGNS, [...DIGITS, '9'.repeat(4096)]),
  Boolean: spelt(words('true false TRUE False 1 0 yes no on Off')),
  Date: spelt(
    words('2024- 2023- 2000- 1900- 0000- 0099-'),
    words('01- 02- 04- 06- 09- 11- 12-'),
    words('01 28 29 30 31'),
    ['', ...words('T12:00:00Z t23:59:59.5z T00:00:00.123Z T00:00:00.1239999999999+05:30')],
  ),
};

const spaces = fc.constantFrom('', '', '', ' ', '\t\n', '\u00a0', '\ufeff');

test.each(READERS)('$kind reads what its plain grammar reads', ({ kind, read }) => {
  agree(
    (text) => read(text)?.valueOf(),
    (text) => PLAIN[kind](text.trim())?.valueOf(),
    fc.tuple(spaces, SAMPLES[kind], spaces).map((parts) => parts.join('')),
  );
});

test.each(READERS)('$kind refuses blank text, and too many digits', ({ read }) => {
  expect(['', ' ', '1'.repeat(5000)].map(read)).toEqual([undefined, undefined, undefined]);
});

test.each([
  ['Number', ` ${'0'.repeat(5000)}12.5${'0'.repeat(5000)} `, 12.5],
  ['Number', `0.${'0'.repeat(4999)}25e5001`, 25],
  ['Date', `1970-01-01T00:00:00.123${'9'.repeat(5000)}Z`, new Date(123)],
])('%s reads every digit that counts of a long text', (kind, text, value) => {
  expect(READERS.find((reader) => reader.kind === kind).read(text)).toEqual(value);
});
