// TypeScript widens the literals of a constant: `['a', 'b']` becomes `string[]`, which as a
// template is no longer a choice of two. The package's `template` function prevents that.
import { reachable } from '../values/collections';
import { isCallOf, partsIn, type SourcePart } from './part';

/** The parts that a part's type may depend on. */
export function partsWithTypes(part: SourcePart): SourcePart[] {
  const used = partsIn(part);
  if (isCallOf(part, 'Describe')) return used.slice(0, 1);
  return isCallOf(part, 'Example') ? used.slice(1) : used;
}

/** The parts that no type depends on: those that only stand in notes and examples. */
export function notesAmong(
  parts: readonly SourcePart[],
  exported: readonly SourcePart[],
): Set<SourcePart> {
  const typed = new Set(reachable(exported, partsWithTypes));
  return new Set(parts.filter((part) => !typed.has(part)));
}

function isLiteral({ form, text, uses }: SourcePart): boolean {
  if (form === 'alias') return !uses[0].wrapper && isLiteral(uses[0].part);
  return form === 'string' || (form === 'word' && /^(true|false|-?\d|Symbol\.)/.test(text));
}

/** Whether a part's type would be widened as the value of a constant. */
export function widens(part: SourcePart, constants: ReadonlySet<SourcePart>): boolean {
  if (part.form !== 'hash') return part.form === 'list';
  return part.uses.some(
    ({ part: value, wrapper }) =>
      !wrapper && (isLiteral(value) || (!constants.has(value) && widens(value, constants))),
  );
}
