// The Mailbox of RFC 5321, section 4.1.2. No expression repeats a group, so none backtracks far.

import { isIPv4, isIPv6 } from './ip';

const PADDED_OCTET = /^\d{1,3}$/;

export function isEmail(text: string): boolean {
  const at = text.lastIndexOf('@');
  if (at < 1) return false;
  const local = text.slice(0, at);
  const host = text.slice(at + 1);
  return (
    (isDotString(local) || isQuotedString(local)) && (isDomain(host) || isAddressLiteral(host))
  );
}

function isDotString(text: string): boolean {
  return /^[\w!#$%&'*+/=?^`{|}~.-]+$/.test(text) && !/^\.|\.\.|\.$/.test(text);
}

function isQuotedString(text: string): boolean {
  return text[0] === '"' && /^"[ !#-[\]-~]*"$/.test(text.replace(/\\[ -~]/g, 'x'));
}

function isDomain(text: string): boolean {
  return /^[a-z\d.-]+$/i.test(text) && !/^[.-]|\.[.-]|-\.|[.-]$/.test(text);
}

/** The general form needs a registered tag, and IPv6 is the only one. */
function isAddressLiteral(text: string): boolean {
  if (text[0] !== '[' || !text.endsWith(']')) return false;
  const address = text.slice(1, -1);
  return /^IPv6:/i.test(address)
    ? isIPv6(address.slice(5), 2, PADDED_OCTET)
    : isIPv4(address, PADDED_OCTET);
}
