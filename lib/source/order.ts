import { allowsAbsence, isAtom, noSource, type SourcePart, type Use } from './part';

/** The parts reachable by the uses that count, each after its dependencies, except in cycles. */
function leavesFirst(roots: readonly SourcePart[], counts: (use: Use) => boolean): SourcePart[] {
  const order: SourcePart[] = [];
  const seen = new Set<SourcePart>();
  const open: { part: SourcePart; next: number }[] = [];
  const enter = (part: SourcePart): void => {
    if (!seen.has(part)) open.push({ part, next: 0 });
    seen.add(part);
  };
  for (const root of roots) {
    for (enter(root); open.length;) {
      const top = open.at(-1)!;
      const use = top.part.uses[top.next++];
      if (!use) order.push(open.pop()!.part);
      else if (counts(use)) enter(use.part);
    }
  }
  return order;
}

/** Whether a use means the same inside `Lazy`. */
export function canBeLazy({ part, required, eager, wrapper }: Use): boolean {
  if (wrapper === 'Lazy') return true;
  if (!part.isTemplate || isAtom(part) || eager || part.inputKey !== undefined) return false;
  return !!required || !allowsAbsence(part);
}

function readsAsSample({ form, text, isTemplate }: SourcePart): boolean {
  if (!isTemplate || form === 'regex') return false;
  if (form === 'call') return text.startsWith('new ');
  return form !== 'word' || !/^(?!NaN$|Infinity$)[A-Z]\w*$/.test(text);
}

/**
 * The parts in an order that they can be declared in. Each use gets the wrapper that it needs:
 * `Lazy` for a forward reference. Cycles are broken where `Lazy` does not change what matches.
 */
export function inOrder(roots: readonly Use[]): SourcePart[] {
  const parts = leavesFirst(
    roots.map(({ part }) => part),
    () => true,
  );
  const order = leavesFirst(parts, (use) => !canBeLazy(use));

  const declared = new Set<SourcePart>();
  const wrap = (use: Use): void => {
    const { part } = use;
    const ahead = !declared.has(part);
    if (ahead && !part.isTemplate)
      throw noSource(part.place, 'data that contains itself has no source');
    if (ahead || (use.required && allowsAbsence(part))) use.wrapper = 'Lazy';
    else if (use.inSample && readsAsSample(part)) use.wrapper ??= 'Either';
    if (use.wrapper === 'Lazy' && part.inputKey !== undefined)
      throw noSource(part.place, 'a Ref to an optional Renamed has no source');
  };
  for (const part of order) {
    part.uses.forEach(wrap);
    declared.add(part);
  }
  roots.forEach(wrap);
  return order;
}
