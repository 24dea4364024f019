import type { Mismatch } from '../core/mismatch';
import { WRONG_KEYS } from '../nodes/hashes/wrong-keys';
import { printLocation } from '../print/pointer';

/** A mismatch, or one key's share of a wrong key set. */
export type Issue = Pick<Mismatch, 'location' | 'code' | 'message'> & { readonly summary: string };

const KEY_PROBLEMS = [
  ['missingKeys', 'missing_key', 'to be present, but the key is missing', 'missing key'],
  ['extraKeys', 'extra_key', 'to be absent, but it is an extra key', 'extra key'],
  [
    'ambiguousKeys',
    'ambiguous_key',
    'to be given once, but the key has several spellings',
    'ambiguous key',
  ],
] as const;

/** The mismatches, with each wrong key at its own place. */
export function* keyByKey(mismatches: readonly Mismatch[]): Generator<Issue> {
  for (const mismatch of mismatches) {
    if (!KEY_PROBLEMS.some(([field]) => mismatch[field]?.length)) {
      const { location, code, message } = mismatch;
      yield { location, code, message, summary: summaryOf(mismatch) };
      continue;
    }
    const reworded = !mismatch.message.includes(WRONG_KEYS);
    for (const [field, code, claim, summary] of KEY_PROBLEMS) {
      for (const key of mismatch[field] ?? []) {
        const location = [...mismatch.location, key];
        const message = reworded
          ? mismatch.message
          : `expected ${printLocation(location)} ${claim}`;
        yield { location, code, message, summary };
      }
    }
  }
}

/** The message without its place, on one line. */
function summaryOf({ message, location }: Mismatch): string {
  const opening = `expected ${printLocation(location)} `;
  const text = message.startsWith(opening)
    ? `expected ${message.slice(opening.length).replace(/^to (match|be)\s+/, '')}`
    : message;
  return text.replace(/\n\t/g, ' ').replace(/\n/g, ', ');
}
