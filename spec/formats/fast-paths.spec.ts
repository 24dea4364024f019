import fc from 'fast-check';
import { followsEmailGrammar } from '../../lib/formats/email';
import { FORMATS } from '../../lib/formats/formats';
import { followsReferenceGrammar, followsURIGrammar } from '../../lib/formats/uri';
import { parsesAsURL } from '../../lib/formats/url';
import { agree, spelt, words } from '../support/near-misses';
import * as plain from './plain';

const HOSTS = words(
  'a a.example a-b.c1.example A.b a--b.c xn--a.de a.1 a.0x1 a-1 1.2.3.4 [::1] ö.de',
);
const PATHS = ['', ...words('/ /a/b.c /a%2Fb%c3 /a:b@c //a')];
const ENDS = ['', ...words('?a=b&c=%20 #a ?a#b/? #%41')];
const ADDRESSES = spelt(
  words('http:// https:// http://u:p@ a+b: ftp:// db://u:p@'),
  HOSTS,
  ['', '', ':80', ':9999', ':65536'],
  PATHS,
  ENDS,
);
const DAYS = [
  words('2024- 2023- 2000- 1900- 0000-'),
  words('01- 02- 04- 12-'),
  words('01 28 29 30 31'),
];
const TIMES = [
  words('23:59 00:59 15:59 09:30'),
  words(':00 :59.123 :60 :60.5'),
  words('Z z +01:00 -08:00'),
];
const GROUPS = fc
  .array(fc.constantFrom(...words('0 a1 FFFF db8')), { maxLength: 8 })
  .map((groups) => groups.join(':'));

test.each([
  ['email', followsEmailGrammar, spelt(words(`a a.b+c o'k_~ "a@b"`), ['@'], HOSTS)],
  ['uri', followsURIGrammar, ADDRESSES],
  [
    'uri-reference',
    followsReferenceGrammar,
    fc.oneof(ADDRESSES, spelt(['', 'a', '..'], PATHS, ENDS)),
  ],
  ['url', parsesAsURL, ADDRESSES],
  ['uuid', plain.uuid, fc.oneof(fc.uuid(), fc.mixedCase(fc.uuid()))],
  ['date', plain.date, spelt(...DAYS)],
  ['time', plain.time, spelt(...TIMES)],
  ['date-time', plain.dateTime, spelt(...DAYS, ['T', 't'], ...TIMES)],
  [
    'local-date-time',
    plain.localDateTime,
    spelt(['', '', '1'], ...DAYS, ['T23:59'], ['', ':00', ':59.123']),
  ],
  ['ipv4', plain.ipv4, fc.ipV4()],
  ['ipv4-cidr', plain.ipv4Block, fc.tuple(fc.ipV4(), fc.nat(40)).map((parts) => parts.join('/'))],
  [
    'ipv6',
    plain.ipv6,
    fc.oneof(
      fc.ipV6(),
      fc.tuple(GROUPS, GROUPS).map((halves) => halves.join('::')),
    ),
  ],
  [
    'hostname',
    plain.hostname,
    spelt(['', `${'a'.repeat(62)}.`, 'a'.repeat(62), 'a.'.repeat(125)], HOSTS),
  ],
])('%s agrees with its exact check', (name, exact, samples) => {
  agree(FORMATS[name].test, exact, samples);
});

test('every day of a whole cycle of leap years is valid exactly when Date accepts it', () => {
  const pad = (number) => String(number).padStart(2, '0');
  const wrong = [];
  for (let year = 1900; year < 2300; year++) {
    for (let month = 0; month <= 13; month++) {
      for (const day of year < 1902 ? Array(33).keys() : [29]) {
        const text = `${year}-${pad(month)}-${pad(day)}`;
        if (FORMATS.date.test(text) !== plain.date(text)) wrong.push(text);
      }
    }
  }
  expect(wrong).toEqual([]);
});

test('a UUID of either case takes only hexadecimal digits and hyphens, each in its place', () => {
  const { example, test } = FORMATS.uuid;
  const texts = [example, example.toUpperCase()].flatMap((uuid) =>
    [...uuid].flatMap((_, at) =>
      Array.from(
        { length: 384 },
        (_, code) => uuid.slice(0, at) + String.fromCharCode(code) + uuid.slice(at + 1),
      ),
    ),
  );
  expect(texts.filter((text) => test(text) !== plain.uuid(text))).toEqual([]);
});
