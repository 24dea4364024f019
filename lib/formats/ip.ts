const OCTET = /^(0|[1-9]\d{0,2})$/;

/** Four decimal octets. Leading zeros are refused by default: many readers take them for octal. */
export function isIPv4(text: string, octet = OCTET): boolean {
  const parts = text.length <= 15 ? text.split('.') : [];
  return parts.length === 4 && parts.every((part) => octet.test(part) && +part <= 255);
}

/**
 * RFC 4291, section 2.2, without a zone or a prefix length. Mail has its own grammar, in which `::`
 * stands for two groups at least and octets may be padded.
 */
export function isIPv6(text: string, fewestOmitted = 1, octet = OCTET): boolean {
  if (text.length > 45) return false;
  const tail = text.lastIndexOf(':') + 1;
  const hex = isIPv4(text.slice(tail), octet) ? `${text.slice(0, tail)}0:0` : text;
  const halves = hex.split('::');
  const groups = halves.flatMap((half) => (half ? half.split(':') : []));
  return (
    groups.every((group) => /^[\da-f]{1,4}$/i.test(group)) &&
    (halves.length === 1
      ? groups.length === 8
      : halves.length === 2 && groups.length <= 8 - fewestOmitted)
  );
}
