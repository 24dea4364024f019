import type { Problem, WrongKeys } from '../core/mismatch';
import { print } from '../print/print';

export const WRONG_KEYS = 'to have a different set of keys';

/** The one mismatch of a hash whose keys are missing, extra or spelled twice. */
export function wrongKeysProblem(
  keys: WrongKeys,
  ambiguous: readonly (readonly unknown[])[] = [],
  note?: string,
): Problem {
  if (ambiguous.length) keys.ambiguousKeys = ambiguous.map(([key]) => key);
  const claim =
    WRONG_KEYS +
    section('missing', keys.missingKeys) +
    section('extra', keys.extraKeys) +
    section(
      'ambiguous',
      ambiguous.map((spellings) => spellings.slice(1)),
    );
  return { code: 'keys', claim, keys, note };
}

function section(title: string, keys: readonly unknown[]): string {
  let text = '';
  let shown = 0;
  while (shown < keys.length && text.length < 300) text += `\n\t${print(keys[shown++], 90)}`;
  if (shown < keys.length) text += `\n\t… and ${keys.length - shown} more`;
  return text && `\n${title} keys were:${text}`;
}
