/** By decimal digits, so that `143.48` is a multiple of `0.01`. */
export function isMultipleOf(value: unknown, step: number | bigint): boolean {
  if (typeof step === 'bigint') return typeof value === 'bigint' && value % step === 0n;
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  if (Number.isSafeInteger(step) && Math.abs(value) < 2 ** 53) return value % step === 0;
  const [digits, exponent] = decimalOf(value);
  const [stepDigits, stepExponent] = decimalOf(step);
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent));
  const remainder =
    exponent > stepExponent ? (digits * scale) % stepDigits : digits % (stepDigits * scale);
  return remainder === 0n;
}

/** A number as it is written, not as it is stored: whole digits, and a power of ten. */
function decimalOf(value: number): [bigint, number] {
  const [mantissa, exponent] = value.toExponential().split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return [BigInt(whole + fraction), Number(exponent) - fraction.length];
}
