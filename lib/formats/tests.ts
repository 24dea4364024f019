import { isEmail } from './email';
import { isHostname } from './hostname';
import { isIPv4, isIPv4Block, isIPv6 } from './ip';
import { isJSONPointer } from './json-pointer';
import {
  isDateTime,
  isDuration,
  isFullDate,
  isFullTime,
  isLocalDateTime,
  isLocalTime,
} from './time';
import { followsReferenceGrammar, isURI } from './uri';
import { parsesAsURL } from './url';
import { isUUID } from './uuid';

/** The test of each format, without the fast paths of `url` and `uri-reference`. `hashema/mini` needs no more than this. */
export const FORMAT_TESTS = {
  date: isFullDate,
  time: isFullTime,
  'date-time': isDateTime,
  email: isEmail,
  uri: isURI,
  uuid: isUUID,
  ipv4: isIPv4,
  ipv6: (text: string): boolean => isIPv6(text),
  'uri-reference': followsReferenceGrammar,
  hostname: isHostname,
  duration: isDuration,
  'json-pointer': isJSONPointer,
  url: parsesAsURL,
  'local-date-time': isLocalDateTime,
  'local-time': isLocalTime,
  'ipv4-cidr': isIPv4Block,
};

export type FormatName = keyof typeof FORMAT_TESTS;

export function isFormatName(name: unknown): name is FormatName {
  return typeof name === 'string' && Object.hasOwn(FORMAT_TESTS, name);
}
