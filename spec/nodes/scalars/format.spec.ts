import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { exampleOf, Format, toJSONSchema } from '../../../lib';
import { FORMATS } from '../../../lib/formats/formats';
import {
  accepts,
  expectedToMatch,
  messageOf,
  placesOf,
  printsAs,
  refuses,
  rejects,
} from '../../support/expectations';

const words = (text) => text.trim().split(/\s+/);

const CASES = {
  'local-time': [
    words('00:00 14:30 23:59:59 14:30:05.1 14:30:05.123'),
    words('24:00 14:60 4:30 14:30:60 14:30:05.1234 14:30.5 14:30Z 14:30:00+01:00 14'),
  ],
  date: [
    words('2024-02-29 2000-02-29 0000-01-01 9999-12-31'),
    words(
      '2023-02-29 1900-02-29 2024-04-31 2024-13-01 2024-00-10 2024-01-00 2024-1-31 20240131 +2024-01-31 2024-01-3١',
    ),
  ],
  time: [
    words(
      '00:00:00Z 23:59:59.123456789z 12:00:00-00:00 12:00:00+23:59 23:59:60Z 15:59:60-08:00 00:29:60.5+00:30',
    ),
    words(
      '12:00:00 24:00:00Z 12:60:00Z 12:00Z 12:00:00.Z 12:00:00,5Z 12:00:00+24:00 12:00:00+0100 12:00:00+01:60 22:59:60Z 23:59:60+01:00 23:59:61Z',
    ),
  ],
  'date-time': [
    words(
      '2024-01-31T12:00:00Z 2024-01-31t12:00:00.5z 2016-12-31T23:59:60Z 2016-12-31T15:59:60-08:00 2017-01-01T00:59:60+01:00',
    ),
    [
      ...words(
        '2024-02-30T12:00:00Z 2024-01-31T12:00:00 2024-01-31 2016-12-30T23:59:60Z 2016-12-31T23:58:60Z 2016-12-31T00:59:60+01:00',
      ),
      '2024-01-31 12:00:00Z',
    ],
  ],
  email: [
    [
      ...words("a@b a.b+c@d-e.example o'k~@example.com a@[192.0.2.1] a@[IPv6:::1]"),
      '"a b@c"@example.com',
      '"a\\"b"@example.com',
    ],
    [
      ...words(
        'a @b a@ .a@b a.@b a..b@c a@b@c a@-b a@b- a@b..c a@b. a@b_c é@b a@[300.0.0.1] a@[::1] "a"b"@c "a\\"@b',
      ),
      'a b@c',
    ],
  ],
  uri: [
    words(
      'https://u:p@example.com:80/a/b?c=d/?#e urn:isbn:1 mailto:a@b.example file:///a a: http://[::1]:80/ http://[v1.a]/ a:%2F',
    ),
    [
      ...words(
        '//a/b /a a 1a:b a:%2 a:%zz http://a:b/ http://[::g]/ http://a@b@c/ a:b#c#d a:[b] a:é a:\\ a:<b>',
      ),
      'a:b c',
    ],
  ],
  uuid: [
    words(
      '123e4567-e89b-12d3-a456-426614174000 00000000-0000-0000-0000-000000000000 FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF',
    ),
    words(
      '123e4567e89b12d3a456426614174000 123e4567-e89b-12d3-a456-42661417400g 123e4567-e89b-12d3-a4564-26614174000 urn:uuid:123e4567-e89b-12d3-a456-426614174000',
    ),
  ],
  ipv4: [
    words('0.0.0.0 255.255.255.255 192.0.2.1'),
    words('256.0.0.1 1.2.3 1.2.3.4.5 01.2.3.4 1.2.3.4/8 0x7f.0.0.1 1..2.3 ১.2.3.4'),
  ],
  ipv6: [
    words(
      ':: ::1 1:: 1:2:3:4:5:6:7:8 1:2:3:4:5:6:7:: ::2:3:4:5:6:7:8 FE80::a ::ffff:192.0.2.1 1:2:3:4:5:6:192.0.2.1',
    ),
    words(
      ': ::: 1::2::3 :1:2:3:4:5:6:7 1:2:3:4:5:6:7 1:2:3:4:5:6:7:8:9 1:2:3:4::5:6:7:8 12345:: ::g fe80::1%eth0 ::1/64 [::1] 192.0.2.1 ::192.0.2 ::192.0.2.01 192.0.2.1:: 1:2:3:4:5:6:7:192.0.2.1',
    ),
  ],
  hostname: [
    [
      ...words('a 1a.example EXAMPLE.com a--b.c xn--kln-sna.de'),
      'a'.repeat(63),
      `${'a.'.repeat(126)}a`,
    ],
    [
      ...words('. a. .a a..b -a a- a.-b a-.b a_b köln.de a:80 \u212a'),
      'a'.repeat(64),
      `${'a.'.repeat(126)}aa`,
    ],
  ],
  duration: [
    words('P3D P2W PT0S P1Y2M P5M6D P1Y2M3DT4H5M6S P1YT5M PT90M30S P007D'),
    words('P PT P3 3D P3DT P3H PT3D P3D1M P1Y3D PT4H6S P1W2D P2WT4H PT1.5S -P3D p3d P٣D'),
  ],
  url: [
    words(
      'https://köln.de/straße http://a HTTPS://A.example http://u:p@a.example:65535/?b#c http://[::1]/ http://192.0.2.1 https://a.example/%zz|',
    ),
    [
      ...words(
        'http:// http:///a http://\\a http:a http:/a http://?a http://@/ http://:80 //a.example a.example ftp://a.example javascript:a http://a:65536 http://a.1 http://256.0.0.1 http://[::g] http://a<b',
      ),
      ...[' ', '\t', '\u0085', '\u00a0', '\u2028'].map((space) => `http://a.example/b${space}c`),
      `http://${'a'.repeat(1025)}`,
    ],
  ],
  'local-date-time': [
    words(
      '2024-01-31T12:00 2024-02-29T23:59:59 2000-02-29T00:00:00.5 0001-01-01T00:00:00.123 12024-02-29T00:00',
    ),
    [
      ...words(
        '2024-01-31 2024-01-31T12 2024-01-31T12:00Z 2024-01-31T12:00:00+01:00 2024-01-31t12:00 2023-02-29T12:00 1900-02-29T12:00 2024-04-31T12:00 2024-01-31T24:00 2024-01-31T23:59:60 2024-01-31T12:00.5 2024-01-31T12:00:00.1234 0000-01-01T00:00 024-01-31T12:00',
      ),
      '2024-01-31 12:00',
    ],
  ],
  'ipv4-cidr': [
    words('192.0.2.0/24 0.0.0.0/0 192.0.2.1/32 10.1.2.3/8'),
    words('192.0.2.0 192.0.2.0/ 192.0.2.0/33 192.0.2.0/08 192.0.2/24 256.0.0.0/8 01.0.0.0/8 ::/0'),
  ],
};

test.each(Object.entries(CASES))('%s', (name, [good, bad]) => {
  accepts(Format(name), good);
  rejects(Format(name), [...bad, '', `${good[0]}\n`, ` ${good[0]}`, [good[0]], 1]);
});

test('uri-reference', () => {
  const relative = words('a ../a/b:c /a:b //a.example:80/b //[::1] // ?a:b #a:b a%2F');
  accepts(Format('uri-reference'), ['', ...relative, ...CASES.uri[0]]);
  rejects(Format('uri-reference'), [
    ...words('1a:b :a //a:b //a@b@c /[a] a% #a#b é \\a'),
    'a\n',
    1,
  ]);
});

test('json-pointer', () => {
  accepts(Format('json-pointer'), ['', '/', '//', '/a/0', '/~0~1', '/a b%/é\n']);
  rejects(Format('json-pointer'), ['a', '#/a', '/~', '/~2', '/~~0', ' /a', 1]);
});

test.each(Object.keys(FORMATS))('%s has an example, and an export that Ajv knows', (name) => {
  const validate = addFormats(new Ajv()).compile(
    toJSONSchema(Format(name), { target: 'draft-07' }),
  );
  accepts(Format(name), [exampleOf(Format(name))]);
  expect([validate(exampleOf(Format(name))), validate('not so')]).toEqual([true, false]);
});

test.each(['url', 'local-date-time', 'ipv4-cidr'])('%s exports as a pattern', (name) => {
  const { pattern, format } = toJSONSchema(Format(name));
  const [good, bad] = CASES[name];
  expect(format).toBeUndefined();
  accepts(new RegExp(pattern, 'u'), good);
  rejects(new RegExp(pattern, 'u'), name === 'url' ? ['http://', 'ftp://a', 'http://a b'] : bad);
});

test('it has a message, a source and an argument check', () => {
  expect(messageOf(Format('email'), 'a')).toBe(expectedToMatch('Format("email")', '"a"'));
  expect(placesOf([Format('date')], ['a', 1])).toEqual(['/0 format', '/1 type']);
  printsAs(Format('uri'), 'Format("uri")');
  refuses(() => Format('link'), /one of date, time, .*ipv6, .*but got "link"/);
  refuses(() => Format(['date']), 'one of');
  refuses(() => Format('constructor'), 'one of');
});
