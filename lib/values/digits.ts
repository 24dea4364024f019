/** Up to here a text is left as it is. */
const SHORT = 1024;
const MIDDLE_OF_RUN = /(?<=\d{8})\d{1,1000}(?=\d{8})/g;

/**
 * The text with its long runs of digits shortened, since `\d+` may take up stack for each digit.
 * A run keeps its first eight digits, its last eight, and whether it is all zeros.
 */
export function abridgeDigits(text: string): string {
  return text.length <= SHORT ? text : text.replace(MIDDLE_OF_RUN, oneDigitFor);
}

function oneDigitFor(digits: string): string {
  return /[1-9]/.test(digits) ? '1' : '0';
}
