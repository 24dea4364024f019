import { reachable } from '../values/collections';
import { isAtom, isCallOf, partsIn, type SourcePart } from './part';

/** A template that is repeated gets a constant from about this many characters on. */
const LONG_TEMPLATE = 40;
const LONG_DATA = 100;
/** A default has the type of its template only where it is written in place, so it is named late. */
const LONG_DEFAULT = 2000;
const USUAL_NAME_LENGTH = 8;

/** A part that is nested deeper gets its own constant, which limits indentation. */
const MAX_NESTING = 24;

/** The parts that are better named than written twice. */
function worthNaming(parts: readonly SourcePart[]): Set<SourcePart> {
  const worthy = new Set<SourcePart>();
  const lengths = new Map<SourcePart, number>();
  const fallbacks = parts.filter((part) => isCallOf(part, 'Default', 'Fallback'));
  const values = fallbacks.flatMap((part) => partsIn(part).slice(1));
  const defaults = new Set(reachable(values, partsIn));
  for (const part of parts) {
    let length = part.text.length + 2;
    for (const use of part.uses)
      length += (use.key?.length ?? 0) + (lengths.get(use.part) ?? USUAL_NAME_LENGTH) + 2;
    const isRecord = part.form === 'hash' && part.uses.length > 1;
    const longData = defaults.has(part) ? LONG_DEFAULT : LONG_DATA;
    if (part.isTemplate ? isRecord || length > LONG_TEMPLATE : length > longData) worthy.add(part);
    // Long data counts towards the template around it, which is the better one to name.
    const goesByName = part.name !== undefined || (part.isTemplate && worthy.has(part));
    if (!goesByName) lengths.set(part, length);
  }
  return worthy;
}

/** The parts that get a constant: those that are exported, named, recursive, repeated or nested deeply. */
export function constantsAmong(
  parts: readonly SourcePart[],
  exported: readonly SourcePart[],
): Set<SourcePart> {
  const constants = new Set([...exported, ...parts.filter(({ name }) => name !== undefined)]);
  for (const { uses } of parts) {
    for (const { part, wrapper } of uses)
      if (wrapper === 'Lazy' && !isAtom(part)) constants.add(part);
  }

  const worthy = worthNaming(parts);
  const mentions = new Map<SourcePart, number>();
  const depths = new Map<SourcePart, number>();
  for (const part of [...parts].reverse()) {
    const count = mentions.get(part) ?? 0;
    const depth = depths.get(part) ?? 0;
    if ((count > 1 && worthy.has(part)) || (depth > MAX_NESTING && !isAtom(part)))
      constants.add(part);
    const [times, below] = constants.has(part) ? [1, 1] : [count, depth + 1];
    for (const { part: used } of part.uses) {
      mentions.set(used, (mentions.get(used) ?? 0) + times);
      depths.set(used, Math.max(depths.get(used) ?? 0, below));
    }
  }
  return constants;
}
