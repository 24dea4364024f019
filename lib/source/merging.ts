import { groupBy, reachable } from '../values/collections';
import { allowsAbsence, isAtom, partsIn, usersIn, type SourcePart, type Use } from './part';

/** Parts that are equal as far as is known. */
interface Group {
  readonly id: number;
  size: number;
}

type Groups = Map<SourcePart, Group>;

/**
 * Groups the parts that have the same label, and whose uses lead to the same groups. It splits
 * groups until none needs it, so two copies of a cycle end up together.
 */
function equalParts(parts: readonly SourcePart[], labelOf: (part: SourcePart) => string): Groups {
  const users = usersIn(parts);
  const groups: Groups = new Map();
  let count = 0;
  let unsure = new Set<SourcePart>();
  const separate = (members: readonly SourcePart[]): void => {
    const group = { id: count++, size: members.length };
    for (const part of members) {
      const former = groups.get(part);
      if (former) former.size--;
      groups.set(part, group);
      for (const user of users.get(part) ?? []) unsure.add(user);
    }
  };
  const groupsUsedBy = ({ uses }: SourcePart): string =>
    uses.map(({ part }) => groups.get(part)!.id).join();

  groupBy(parts, labelOf).forEach(separate);
  while (unsure.size) {
    const leaving: SourcePart[][] = [];
    for (const [{ size }, members] of groupBy(unsure, (part) => groups.get(part)!)) {
      if (size === 1) continue;
      const lists = [...groupBy(members, groupsUsedBy).values()];
      // The members that were not in doubt keep the group, or else the longest list does.
      if (members.length === size) lists.sort((a, b) => a.length - b.length).pop();
      for (const list of lists) leaving.push(list);
    }
    unsure = new Set();
    leaving.forEach(separate);
  }
  return groups;
}

/** What a part is apart from its names and the parts that it uses. */
function contentOf({ form, text, isTemplate, uses }: SourcePart): string {
  const keys = uses.map(({ key, wrapper, required, part }) => {
    const hidesAbsence = (wrapper === 'Lazy' || !!required) && allowsAbsence(part);
    return [key, hidesAbsence];
  });
  return JSON.stringify([form, text, isTemplate, keys]);
}

/** Such a part as `[String]` or `Optional(Number)` is likely to equal an export by chance. */
function isCommon({ form, uses }: SourcePart): boolean {
  return !uses.length || (form !== 'hash' && uses.length === 1 && isAtom(uses[0].part));
}

/**
 * An exported template may also stand in a schema that was compiled before, where only its content
 * tells. It gets the name of a definition that it equals, and equal parts without a name get its key.
 */
function recognizeExports(
  roots: readonly Use[],
  parts: readonly SourcePart[],
  equal: Groups,
): void {
  const keys = new Set(roots.map(({ part }) => part.exportKey ?? part.name));
  for (const members of groupBy(parts, (part) => equal.get(part)).values()) {
    const exported = members.filter((part) => part.exportKey !== undefined);
    const [first] = exported;
    if (!first) continue;
    const names = new Set(members.map(({ name }) => name));
    const otherName = [...names].find((name) => name !== undefined && !keys.has(name));
    const nameFor = (key: string): string | undefined =>
      names.has(key) ? key : key === first.exportKey ? otherName : undefined;
    for (const part of members) {
      if (part.name !== undefined || (part.exportKey === undefined && isCommon(part))) continue;
      part.exportKey ??= first.exportKey!;
      part.name = nameFor(part.exportKey);
    }
  }
}

/** Leaves one of each set of parts that would be written alike, and points all uses to it. */
export function mergeEqual(roots: readonly Use[]): void {
  const parts = reachable(
    roots.map(({ part }) => part),
    partsIn,
  );
  const contents = new Map(
    parts.map((part, id) => [part, part.distinct ? `${id}` : contentOf(part)]),
  );
  if (parts.some((part) => part.exportKey !== undefined && part.name === undefined))
    recognizeExports(
      roots,
      parts,
      equalParts(parts, (part) => contents.get(part)!),
    );

  const equal = equalParts(parts, (part) => {
    const { name, exportKey } = part;
    return JSON.stringify([name, name ?? exportKey]) + contents.get(part)!;
  });
  const kept = new Map<Group, SourcePart>();
  for (const [group, [first, ...others]] of groupBy(parts, (part) => equal.get(part)!)) {
    if (!isAtom(first)) first.otherPlaces = others.map(({ place }) => place);
    kept.set(group, first);
  }
  for (const uses of [roots, ...[...kept.values()].map((part) => part.uses)])
    for (const use of uses) use.part = kept.get(equal.get(use.part)!)!;
}
