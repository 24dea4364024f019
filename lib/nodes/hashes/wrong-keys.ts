import type { Problem } from '../../core/mismatch';
import type { Walk } from '../../core/walk';
import { print } from '../../print/print';

export const WRONG_KEYS = 'to have a different set of keys';

/** The one mismatch of a hash whose keys are missing, extra or spelled twice, if any are. */
export function wrongKeysProblem(
  walk: Walk,
  missing: readonly unknown[],
  extra: readonly unknown[],
  ambiguous?: readonly (readonly unknown[])[],
): Problem | undefined {
  if (!missing.length && !extra.length && !ambiguous) return undefined;
  if (!walk.findings) return {};
  const spellings = ambiguous?.map((group) => group.slice(1)) ?? [];
  return {
    code: 'keys',
    claim:
      WRONG_KEYS +
      section('missing', missing) +
      section('extra', extra) +
      section('ambiguous', spellings),
    keys: {
      missingKeys: [...missing],
      extraKeys: [...extra],
      ...(ambiguous && { ambiguousKeys: ambiguous.map(([key]) => key) }),
    },
  };
}

function section(title: string, keys: readonly unknown[]): string {
  let text = '';
  let shown = 0;
  while (shown < keys.length && text.length < 300) text += `\n\t${print(keys[shown++], 90)}`;
  if (shown < keys.length) text += `\n\t… and ${keys.length - shown} more`;
  return text && `\n${title} keys were:${text}`;
}
