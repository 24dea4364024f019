// RFC 3986, sections 3 and 4.1.

import { isShort, whole } from './expressions';
import { isIPv6 } from './ip';

const COMMON_ORIGIN = /https?:\/\/[a-z\d.-]+(?::\d+)?/;
const COMMON_PATH = /(?:[/?][\w.~!$&'()*+,;=:@/?-]*(?:%[\da-fA-F]{2}[\w.~!$&'()*+,;=:@/?-]*)*)?/;
const COMMON_FRAGMENT = /(?:#[\w.~!$&'()*+,;=:@/?-]*)?/;
const COMMON = /* @__PURE__ */ whole(COMMON_ORIGIN, COMMON_PATH, COMMON_FRAGMENT);
const COMMON_RELATIVE = /* @__PURE__ */ whole(/(?!\/\/)/, COMMON_PATH, COMMON_FRAGMENT);

const SCHEME = /^[a-z][a-z\d+.-]*:/i;
const COLON_IN_FIRST_SEGMENT = /^[^/?#:]*:/;
const AUTHORITY = /^\/\/[^/?#]*/;
const PATH_AND_QUERY = /^[\w.~!$&'()*+,;=%:@/?-]*$/;
const USER = /^[\w.~!$&'()*+,;=%:-]*$/;
const NAME_AND_PORT = /^[\w.~!$&'()*+,;=%-]*(:\d*)?$/;
const LITERAL_AND_PORT = /^\[([^\]]*)\](:\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

export function isURI(text: string): boolean {
  return (isShort(text) && COMMON.test(text)) || followsURIGrammar(text);
}

export function isURIReference(text: string): boolean {
  const common = isShort(text) && (COMMON_RELATIVE.test(text) || COMMON.test(text));
  return common || followsReferenceGrammar(text);
}

/** The exact check. No expression repeats a group, so the text may have any length. */
export function followsURIGrammar(text: string): boolean {
  return SCHEME.test(text) && isAfterScheme(text.slice(text.indexOf(':') + 1));
}

export function followsReferenceGrammar(text: string): boolean {
  return COLON_IN_FIRST_SEGMENT.test(text) ? followsURIGrammar(text) : isAfterScheme(text);
}

function isAfterScheme(text: string): boolean {
  if (BROKEN_ESCAPE.test(text)) return false;
  const start = AUTHORITY.exec(text)?.[0] ?? '';
  // A fragment has the characters of a query, so without its one "#" the rest is of one kind.
  const rest = text.slice(start.length).replace('#', '');
  return PATH_AND_QUERY.test(rest) && isAuthority(start.slice(2));
}

function isAuthority(text: string): boolean {
  const at = text.indexOf('@');
  if (at >= 0 && !USER.test(text.slice(0, at))) return false;
  const host = text.slice(at + 1);
  const address = LITERAL_AND_PORT.exec(host)?.[1];
  return address === undefined
    ? NAME_AND_PORT.test(host)
    : isIPv6(address) || FUTURE_ADDRESS.test(address);
}
