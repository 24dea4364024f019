import { reachable } from '../values/collections';
import { allowsAbsence, isAtom, noSource, usersIn, type SourcePart, type Use } from './part';

/** The parts reachable by the uses that count, each after its dependencies, except in cycles. */
function leavesFirst(
  roots: readonly SourcePart[],
  counts: (use: Use, user: SourcePart) => boolean,
): SourcePart[] {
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
      else if (counts(use, top.part)) enter(use.part);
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

/** Gives the same number to the parts that lead to each other by the uses that count (Kosaraju). */
function cyclesAmong(
  parts: readonly SourcePart[],
  counts: (use: Use) => boolean,
): Map<SourcePart, number> {
  const users = usersIn(parts, counts);
  const cycles = new Map<SourcePart, number>();
  const unnumbered = (part: SourcePart): SourcePart[] =>
    (users.get(part) ?? []).filter((user) => !cycles.has(user));
  for (const [number, first] of leavesFirst(parts, counts).reverse().entries()) {
    if (!cycles.has(first))
      for (const part of reachable([first], unnumbered)) cycles.set(part, number);
  }
  return cycles;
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
  // A part without a name would need one behind `Lazy`, so it goes there only to break a cycle.
  const isBetterInPlace = (use: Use): boolean =>
    !canBeLazy(use) || (use.part.name === undefined && !use.wrapper);
  const cycles = cyclesAmong(parts, isBetterInPlace);
  const order = leavesFirst(
    parts,
    (use, user) =>
      !canBeLazy(use) || (isBetterInPlace(use) && cycles.get(use.part) !== cycles.get(user)),
  );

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
