import type { Mismatch, MismatchCode } from '../core/mismatch';
import { keyText } from '../print/pointer';
import { demandMismatches } from './arguments';
import { keyByKey } from './by-key';

/** The codes at each place, under dotted paths as form libraries want them. The root is `''`. */
export function errorsByPath(mismatches: readonly Mismatch[]): Record<string, MismatchCode[]> {
  demandMismatches('errorsByPath', mismatches);
  const codes = new Map<string, MismatchCode[]>();
  for (const { location, code } of keyByKey(mismatches)) {
    const path = location.map(keyText).join('.');
    const known = codes.get(path) ?? [];
    if (!known.includes(code)) codes.set(path, [...known, code]);
  }
  return Object.fromEntries(codes);
}
