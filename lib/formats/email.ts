// The Mailbox of RFC 5321, section 4.1.2.

import { isShort } from './expressions';
import { isIPv6 } from './ip';

const COMMON =
  /^[\w!#$%&'*+/=?^`{|}~-]+(?:\.[\w!#$%&'*+/=?^`{|}~-]+)*@[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*$/;
/** Unlike elsewhere, an octet may have leading zeros. */
const PADDED_IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|[01]?\d?\d)\.){3}(?:25[0-5]|2[0-4]\d|[01]?\d?\d)$/;

export function isEmail(text: string): boolean {
  return (isShort(text) && COMMON.test(text)) || followsEmailGrammar(text);
}

/** The exact check, for text of any length. */
export function followsEmailGrammar(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1 || at === text.length - 1) return false;
  const local = text.slice(0, at);
  const host = text.slice(at + 1);
  return (
    (isDotString(local) || isQuotedString(local)) && (isDomain(host) || isAddressLiteral(host))
  );
}

function isDotString(text: string): boolean {
  return !/[^\w!#$%&'*+/=?^`{|}~.-]/.test(text) && !/^\.|\.\.|\.$/.test(text);
}

function isQuotedString(text: string): boolean {
  if (text.length < 2 || text[0] !== '"' || !text.endsWith('"')) return false;
  return !/[^ !#-[\]-~]/.test(text.slice(1, -1).replace(/\\[ -~]/g, ''));
}

function isDomain(text: string): boolean {
  return text !== '' && !/[^a-z\d.-]/i.test(text) && !/^[.-]|\.[.-]|-\.|[.-]$/.test(text);
}

/** The general form needs a registered tag, and IPv6 is the only one. */
function isAddressLiteral(text: string): boolean {
  if (text[0] !== '[' || !text.endsWith(']')) return false;
  const address = text.slice(1, -1);
  return /^IPv6:/i.test(address)
    ? isIPv6(address.slice(5), 2, PADDED_IPV4)
    : PADDED_IPV4.test(address);
}
