// A web address: http or https, a host, no white space, and accepted by the WHATWG parser.

import { isShort, upTo } from './expressions';

declare const URL: new (text: string) => object;

/** What every web address looks like. */
export const URL_OUTLINE = /^[Hh][Tt][Tt][Pp][Ss]?:\/\/[^\s\x85/\\?#][^\s\x85]*$/;

/** The parser always accepts a name without `xn--` whose last label cannot be a number. */
const COMMON = /^https?:\/\/(?:[a-z\d]+[.-])*[a-z]+(?::\d{1,4})?(?:[/?#][!-~]*)?$/;
const START = /^https?:\/\/[^/\\?#]/i;
const WHITE_SPACE = /[\s\x85]/;

export function isURL(text: string): boolean {
  return (isShort(text) && COMMON.test(text)) || parsesAsURL(text);
}

/** The exact check. A long host is rejected unparsed, as Punycode takes more than linear time. */
export function parsesAsURL(text: string): boolean {
  if (!START.test(text) || WHITE_SPACE.test(text) || !isShort(hostAndPortOf(text))) return false;
  // Not `URL.canParse`: in Node 20 it misreads letters such as "ö" once it has been optimised.
  try {
    new URL(text);
    return true;
  } catch {
    return false;
  }
}

function hostAndPortOf(text: string): string {
  const authority = upTo(/[/\\?#]/, text.slice(text.indexOf('//') + 2));
  return authority.slice(authority.lastIndexOf('@') + 1);
}
