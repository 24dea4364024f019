import { IPV4_CIDR } from './ip';
import { FORMAT_TESTS, type FormatName } from './tests';
import { LOCAL_DATE_TIME, LOCAL_TIME } from './time';
import { isURIReference } from './uri';
import { isURL, URL_OUTLINE } from './url';

export type { FormatName };

export interface StringFormat {
  test: (text: string) => boolean;
  example: string;
  /** How it exports if JSON Schema does not define its name. Legal in Unicode mode too. */
  pattern?: RegExp;
}

type Description = Omit<StringFormat, 'test'> & Partial<StringFormat>;

/** A format has the test that it shares with `hashema/mini`, unless it names a faster one. */
function withTests(formats: Record<FormatName, Description>): Record<FormatName, StringFormat> {
  const names = Object.keys(formats) as FormatName[];
  const entries = names.map((name) => [name, { test: FORMAT_TESTS[name], ...formats[name] }]);
  return Object.fromEntries(entries) as Record<FormatName, StringFormat>;
}

export const FORMATS: Record<FormatName, StringFormat> = /* @__PURE__ */ withTests({
  date: { example: '2024-01-31' },
  time: { example: '12:00:00Z' },
  'date-time': { example: '2024-01-31T12:00:00Z' },
  email: { example: 'user@example.com' },
  uri: { example: 'https://example.com/' },
  uuid: { example: '123e4567-e89b-42d3-a456-426614174000' },
  ipv4: { example: '192.0.2.1' },
  ipv6: { example: '2001:db8::1' },
  'uri-reference': { test: isURIReference, example: '/users/1' },
  hostname: { example: 'example.com' },
  duration: { example: 'P1DT12H' },
  'json-pointer': { example: '/users/0' },
  url: { test: isURL, example: 'https://example.com/', pattern: URL_OUTLINE },
  'local-date-time': { example: '2024-01-31T12:00', pattern: LOCAL_DATE_TIME },
  'local-time': { example: '14:30', pattern: LOCAL_TIME },
  'ipv4-cidr': { example: '192.0.2.0/24', pattern: IPV4_CIDR },
});
