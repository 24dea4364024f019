// RFC 6901, section 3.

const BROKEN_ESCAPE = /~(?![01])/;

export function isJSONPointer(text: string): boolean {
  return text === '' || (text[0] === '/' && !BROKEN_ESCAPE.test(text));
}
