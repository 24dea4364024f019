import { FORMATS } from '../../lib/formats/formats';

// Too long for any fast path. spec/package/long-text.spec.ts covers the risk of a stack overflow.
const SIZE = 20_000;

test.each([
  ['email', '', 'a.', 'a@example.com'],
  ['email', 'a@', 'b-c.', 'd'],
  ['uri', 'https://example.com/', '%20', ''],
  ['uri', 'https://', 'a.', 'b/'],
  ['uri-reference', '/', 'a%20/', ''],
  ['uri-reference', '', 'a', ''],
  ['url', 'https://example.com/', 'a/', ''],
  ['url', 'https://', 'u', '@example.com/€'],
  ['time', '12:00:00.', '1', 'Z'],
  ['date-time', '2016-12-31T23:59:60.', '1', 'Z'],
  ['local-date-time', '', '1', '-01-31T12:00'],
  ['duration', 'P1YT', '1', 'S'],
  ['json-pointer', '', '/~0', ''],
])('%s validates a long text of %j, %j… and %j', (name, start, repeated, end) => {
  const text = start + repeated.repeat(SIZE / repeated.length) + end;
  expect([FORMATS[name].test(text), FORMATS[name].test(`${text}~ `)]).toEqual([true, false]);
});

test.each(['uuid', 'date', 'ipv4', 'ipv6', 'ipv4-cidr', 'hostname', 'url'])(
  '%s refuses thousands of labels or groups',
  (name) => {
    const start = name === 'url' ? 'http://' : '';
    for (const repeated of ['1.', '1:', 'a-', 'ö€']) {
      expect(FORMATS[name].test(start + repeated.repeat(SIZE / 2))).toBe(false);
    }
  },
);

test('a long year is validated by its last digits, and by whether it is zero', () => {
  const zeros = '0'.repeat(SIZE);
  const years = [`${zeros}1${zeros}`, `${zeros}2024`, zeros, `${zeros}2023`, `1${zeros}100`];
  const verdicts = years.map((year) => FORMATS['local-date-time'].test(`${year}-02-29T12:00`));
  expect(verdicts).toEqual([true, true, false, false, false]);
});
