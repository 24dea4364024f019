// RFC 4122, section 3.

const GROUP_SIZES = [8, 4, 4, 4, 12];
const LENGTH = 36;

const LOWER_CASE = /* @__PURE__ */ uuidOf('0-f', ':-`');
const UPPER_CASE = /* @__PURE__ */ uuidOf('0-F', ':-@');
const ANY_CASE = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function isUUID(text: string): boolean {
  if (text.length !== LENGTH) return false;
  return LOWER_CASE.test(text) || UPPER_CASE.test(text) || ANY_CASE.test(text);
}

/**
 * The UUIDs whose digits are in one range of ASCII, less the gap between its numerals and letters.
 * `[\da-f]` would ask "numeral or letter?" of random digits, and the processor's wrong guesses make
 * that four times slower. Repeats are spelt out, since engines run `{8}` as a loop.
 */
function uuidOf(range: string, gap: string): RegExp {
  const noneInGap = `[^${gap}]`.repeat(LENGTH);
  const groups = GROUP_SIZES.map((size) => `[${range}]`.repeat(size));
  return new RegExp(`^(?=${noneInGap})${groups.join('-')}$`);
}
