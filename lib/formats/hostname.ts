// RFC 1123, section 2.1, with the lengths of RFC 1035.

const LABELS = /^[a-zA-Z\d]+(?:(?:\.|-+)[a-zA-Z\d]+)*$/;
const LONG_LABEL = /(?:^|\.)[^.]{64}/;

export function isHostname(text: string): boolean {
  return text.length <= 253 && LABELS.test(text) && (text.length < 64 || !LONG_LABEL.test(text));
}
