// RFC 3986, sections 3 and 4.1.

import { isShort, upTo, whole } from './expressions';
import { isIPv6 } from './ip';

const COMMON_ORIGIN = /https?:\/\/[a-z\d.-]+(?::\d+)?/;
const COMMON_PATH = /(?:[/?][\w.~!$&'()*+,;=:@/?-]*(?:%[\da-fA-F]{2}[\w.~!$&'()*+,;=:@/?-]*)*)?/;
const COMMON_FRAGMENT = /(?:#[\w.~!$&'()*+,;=:@/?-]*)?/;
const COMMON = /* @__PURE__ */ whole(COMMON_ORIGIN, COMMON_PATH, COMMON_FRAGMENT);
/** Such as `postgres://user@host` or `mailto:`. */
const OTHER_ORIGIN = /[a-z][a-z\d+.-]*:(?:\/\/(?:[\w.:-]*@)?[\w.-]*(?::\d+)?|(?!\/\/)[\w.:@+-]*)/;
const OTHER = /* @__PURE__ */ whole(OTHER_ORIGIN, COMMON_PATH, COMMON_FRAGMENT);
const COMMON_RELATIVE = /* @__PURE__ */ whole(/(?!\/\/)/, COMMON_PATH, COMMON_FRAGMENT);

const NOT_IN_SCHEME = /^[^a-z]|[^a-z\d+.-]/i;
const NOT_IN_PATH_OR_QUERY = /[^\w.~!$&'()*+,;=%:@/?-]/;
const NOT_IN_USER = /[^\w.~!$&'()*+,;=%:-]/;
const NOT_IN_NAME = /[^\w.~!$&'()*+,;=%-]/;
const NOT_IN_FUTURE_ADDRESS = /[^\w.~!$&'()*+,;=:-]/;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

export function isURI(text: string): boolean {
  return (isShort(text) && (COMMON.test(text) || OTHER.test(text))) || followsURIGrammar(text);
}

export function isURIReference(text: string): boolean {
  const common = isShort(text) && (COMMON_RELATIVE.test(text) || COMMON.test(text));
  return common || followsReferenceGrammar(text);
}

/** The exact check, for text of any length. */
export function followsURIGrammar(text: string): boolean {
  const colon = text.indexOf(':');
  if (colon < 1 || NOT_IN_SCHEME.test(text.slice(0, colon))) return false;
  return isAfterScheme(text.slice(colon + 1));
}

export function followsReferenceGrammar(text: string): boolean {
  const colonInFirstSegment = text[text.search(/[/?#:]/)] === ':';
  return colonInFirstSegment ? followsURIGrammar(text) : isAfterScheme(text);
}

function isAfterScheme(text: string): boolean {
  if (BROKEN_ESCAPE.test(text)) return false;
  if (!text.startsWith('//')) return isAfterAuthority(text);
  const authority = upTo(/[/?#]/, text.slice(2));
  return isAuthority(authority) && isAfterAuthority(text.slice(2 + authority.length));
}

/** A fragment has the characters of a query, so without its one "#" the text is of one kind. */
function isAfterAuthority(text: string): boolean {
  return !NOT_IN_PATH_OR_QUERY.test(text.replace('#', ''));
}

function isAuthority(text: string): boolean {
  const at = text.indexOf('@');
  if (at >= 0 && NOT_IN_USER.test(text.slice(0, at))) return false;
  const host = withoutPort(text.slice(at + 1));
  if (host[0] !== '[' || !host.endsWith(']')) return !NOT_IN_NAME.test(host);
  const address = host.slice(1, -1);
  return isIPv6(address) || isFutureAddress(address);
}

function withoutPort(text: string): string {
  const colon = text.lastIndexOf(':');
  return colon < 0 || /\D/.test(text.slice(colon + 1)) ? text : text.slice(0, colon);
}

/** "v", a version in hexadecimal, a dot, and the address. */
function isFutureAddress(text: string): boolean {
  const dot = text.indexOf('.');
  if (!/^v/i.test(text) || dot < 2 || dot === text.length - 1) return false;
  return !/[^\da-f]/i.test(text.slice(1, dot)) && !NOT_IN_FUTURE_ADDRESS.test(text);
}
