// RFC 3986, section 3. No expression repeats a group, so none backtracks far.

import { isIPv6 } from './ip';

const START = /^[a-z][a-z\d+.-]*:(?:\/\/([^/?#]*))?/i;
const PATH_AND_QUERY = /^[\w.~!$&'()*+,;=%:@/?-]*$/;
const USER = /^[\w.~!$&'()*+,;=%:-]*$/;
const NAME_AND_PORT = /^[\w.~!$&'()*+,;=%-]*(:\d*)?$/;
const LITERAL_AND_PORT = /^\[([^\]]*)\](:\d*)?$/;
const FUTURE_ADDRESS = /^v[\da-f]+\.[\w.~!$&'()*+,;=:-]+$/i;
const BROKEN_ESCAPE = /%(?![\da-f]{2})/i;

export function isURI(text: string): boolean {
  const start = START.exec(text);
  if (!start || BROKEN_ESCAPE.test(text)) return false;
  // A fragment has the characters of a query, so without its one "#" the rest is of one kind.
  const rest = text.slice(start[0].length).replace('#', '');
  return PATH_AND_QUERY.test(rest) && isAuthority(start[1] ?? '');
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
