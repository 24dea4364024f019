import { isAtom, type SourcePart, type Use } from './part';

/** A template that is repeated gets a constant from about this many characters on. */
const LONG_TEMPLATE = 40;
const LONG_DATA = 100;
const USUAL_NAME_LENGTH = 8;

/** A part that is nested deeper gets its own constant, which limits indentation. */
const MAX_NESTING = 24;

/** Leaves one of each set of parts that would be written alike, and points all uses to it. */
export function mergeEqual(order: readonly SourcePart[], root: Use): SourcePart[] {
  const ids = new Map(order.map((part, index) => [part, index]));
  const bySignature = new Map<string, SourcePart>();
  const kept = new Map<SourcePart, SourcePart>();
  const idOf = (part: SourcePart): number => ids.get(kept.get(part) ?? part)!;
  for (const part of order) {
    const uses = part.uses.map((use) => [use.key, use.wrapper, idOf(use.part)]);
    const { form, text, name, isTemplate, distinct } = part;
    const signature = JSON.stringify([form, text, name, isTemplate, distinct && idOf(part), uses]);
    const first = bySignature.get(signature);
    if (first) (first.otherPlaces ??= []).push(part.place);
    else bySignature.set(signature, part);
    kept.set(part, first ?? part);
  }
  const parts = [...bySignature.values()];
  for (const uses of [[root], ...parts.map((part) => part.uses)])
    for (const use of uses) use.part = kept.get(use.part)!;
  return parts;
}

/** The parts that are better named than written twice. */
function worthNaming(parts: readonly SourcePart[]): Set<SourcePart> {
  const worthy = new Set<SourcePart>();
  const lengths = new Map<SourcePart, number>();
  for (const part of parts) {
    let length = part.text.length + 2;
    for (const use of part.uses)
      length += (use.key?.length ?? 0) + (lengths.get(use.part) ?? USUAL_NAME_LENGTH) + 2;
    const isRecord = part.form === 'hash' && part.uses.length > 1;
    if (part.isTemplate ? isRecord || length > LONG_TEMPLATE : length > LONG_DATA) worthy.add(part);
    // Long data counts towards the template around it, which is the better one to name.
    const goesByName = part.name !== undefined || (part.isTemplate && worthy.has(part));
    if (!goesByName) lengths.set(part, length);
  }
  return worthy;
}

/** The parts that get a constant: those that are named, recursive, repeated or nested deeply. */
export function constantsAmong(parts: readonly SourcePart[], root: Use): Set<SourcePart> {
  const constants = new Set(parts.filter(({ name }) => name !== undefined));
  for (const uses of [[root], ...parts.map((part) => part.uses)]) {
    for (const { part, wrapper } of uses)
      if (wrapper === 'Lazy' && !isAtom(part)) constants.add(part);
  }

  const worthy = worthNaming(parts);
  const mentions = new Map([[root.part, 1]]);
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
