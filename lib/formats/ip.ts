import { inSequence, whole } from './expressions';

/** Leading zeros are refused: many readers take them for octal. */
const OCTET = /(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)/;
const QUAD = /* @__PURE__ */ inSequence(OCTET, /\./, OCTET, /\./, OCTET, /\./, OCTET);
const IPV4 = /* @__PURE__ */ whole(QUAD);
export const IPV4_CIDR = /* @__PURE__ */ whole(QUAD, /\/(?:3[0-2]|[12]?\d)/);

const LONGEST_IPV6 = 45;

export const isIPv4 = (text: string): boolean => IPV4.test(text);
export const isIPv4Block = (text: string): boolean => IPV4_CIDR.test(text);

/**
 * RFC 4291, section 2.2, without a zone or a prefix length. Mail has its own grammar, in which `::`
 * stands for two groups at least and octets may be padded.
 */
export function isIPv6(text: string, fewestOmitted = 1, ipv4 = IPV4): boolean {
  if (text.length > LONGEST_IPV6) return false;
  const gap = text.indexOf('::');
  if (gap < 0) return countGroups(text, 0, text.length, ipv4) === 8;
  const groups = countGroups(text, 0, gap, ipv4) + countGroups(text, gap + 2, text.length, ipv4);
  return groups <= 8 - fewestOmitted;
}

/** The groups in a stretch, or `NaN` if it is malformed. An IPv4 address at the end counts as two. */
function countGroups(text: string, start: number, end: number, ipv4: RegExp): number {
  if (start === end) return 0;
  for (let groups = 1; ; groups++) {
    let next = start;
    while (next < end && isHexDigit(text.charCodeAt(next))) next++;
    if (next === start || next > start + 4) return NaN;
    if (next === end) return groups;
    if (text[next] !== ':') return ipv4.test(text.slice(start)) ? groups + 1 : NaN;
    start = next + 1;
  }
}

/** `0` to `9`, `A` to `F`, or `a` to `f`. */
function isHexDigit(code: number): boolean {
  return (
    (code >= 0x30 && code <= 0x39) ||
    (code >= 0x41 && code <= 0x46) ||
    (code >= 0x61 && code <= 0x66)
  );
}
