import { isEmail } from './email';
import { isHostname } from './hostname';
import { IPV4_CIDR, isIPv4, isIPv4Block, isIPv6 } from './ip';
import { isJSONPointer } from './json-pointer';
import {
  isDateTime,
  isDuration,
  isFullDate,
  isFullTime,
  isLocalDateTime,
  isLocalTime,
  LOCAL_DATE_TIME,
  LOCAL_TIME,
} from './time';
import type { FormatName } from './tests';
import { isURI, isURIReference } from './uri';
import { isURL, URL_OUTLINE } from './url';
import { isUUID } from './uuid';

export type { FormatName };

export interface StringFormat {
  test: (text: string) => boolean;
  example: string;
  /** How it exports if JSON Schema does not define its name. Legal in Unicode mode too. */
  pattern?: RegExp;
}

export const FORMATS: Record<FormatName, StringFormat> = {
  date: { test: isFullDate, example: '2024-01-31' },
  time: { test: isFullTime, example: '12:00:00Z' },
  'date-time': { test: isDateTime, example: '2024-01-31T12:00:00Z' },
  email: { test: isEmail, example: 'user@example.com' },
  uri: { test: isURI, example: 'https://example.com/' },
  uuid: { test: isUUID, example: '123e4567-e89b-42d3-a456-426614174000' },
  ipv4: { test: isIPv4, example: '192.0.2.1' },
  ipv6: { test: (text: string): boolean => isIPv6(text), example: '2001:db8::1' },
  'uri-reference': { test: isURIReference, example: '/users/1' },
  hostname: { test: isHostname, example: 'example.com' },
  duration: { test: isDuration, example: 'P1DT12H' },
  'json-pointer': { test: isJSONPointer, example: '/users/0' },
  url: { test: isURL, example: 'https://example.com/', pattern: URL_OUTLINE },
  'local-date-time': {
    test: isLocalDateTime,
    example: '2024-01-31T12:00',
    pattern: LOCAL_DATE_TIME,
  },
  'local-time': { test: isLocalTime, example: '14:30', pattern: LOCAL_TIME },
  'ipv4-cidr': { test: isIPv4Block, example: '192.0.2.0/24', pattern: IPV4_CIDR },
};
