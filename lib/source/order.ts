import { append } from '../values/lists';
import { isAtom, noSource, type SourcePart, type Use } from './part';

/** Helpers that affect the key that they are under. `Lazy` and `Ref` hide that effect. */
const KEY_HELPERS: readonly string[] = ['Optional', 'Default', 'Fallback', 'Renamed'];

/** The parts reachable by the uses that count, each after its dependencies, except in cycles. */
function leavesFirst(
  roots: readonly SourcePart[],
  counts: (use: Use, by: SourcePart) => boolean,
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

/** The key helpers, and the calls around them, any of which may pass their effect on. */
function keyModifiersAmong(parts: readonly SourcePart[]): Set<SourcePart> {
  const calls = parts.filter(({ form }) => form === 'call');
  const callers = new Map<SourcePart, SourcePart[]>();
  for (const call of calls) {
    for (const { part, required, wrapper } of call.uses)
      if (!required && !wrapper) append(callers, part, call);
  }
  const found = new Set(calls.filter(({ text }) => KEY_HELPERS.includes(text)));
  for (const part of found) for (const caller of callers.get(part) ?? []) found.add(caller);
  return found;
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
export function inOrder(root: Use): SourcePart[] {
  const parts = leavesFirst([root.part], () => true);
  const keyModifiers = keyModifiersAmong(parts);
  const cannotBeLazy = ({ part, required, eager, wrapper }: Use): boolean =>
    !wrapper &&
    (!part.isTemplate || isAtom(part) || !!eager || (!required && keyModifiers.has(part)));
  const order = leavesFirst(parts, cannotBeLazy);

  const declared = new Set<SourcePart>();
  const wrap = (use: Use): void => {
    const { part } = use;
    const ahead = !declared.has(part);
    if (ahead && !part.isTemplate)
      throw noSource(part.place, 'data that contains itself has no source');
    if (ahead || (use.required && keyModifiers.has(part))) use.wrapper = 'Lazy';
    else if (use.inSample && readsAsSample(part)) use.wrapper ??= 'Either';
  };
  for (const part of order) {
    part.uses.forEach(wrap);
    declared.add(part);
  }
  wrap(root);
  return order;
}
