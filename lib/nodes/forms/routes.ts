// A server sees the same names over and over, so where each one leads is worked out once.

import { APPEND, isIndex, keysOf } from './names';
import type { Want } from './want';

/** How the elements of a list are named: `tags[0]`, `tags[]` or just `tags`. Hashes count as keyed. */
export type Naming = 'keyed' | 'appended' | 'repeated';

/** One step into a hash or a list. */
export interface Step {
  readonly container: Want;
  readonly naming: Naming;
  /** The position of a declared key, or an index. */
  readonly cell: number;
}

/** The way from the top of a form to the place of one name. */
export interface Route {
  readonly steps: readonly Step[];
  /** Whether a later value replaces an earlier one. */
  readonly lastCounts: boolean;
  /** The last key, where the template does not declare it. */
  readonly undeclared?: string | undefined;
}

/** Names are strangers' text, so the number and the length of those that are kept are bounded. */
const MAX_NAMES = 4096;
const MAX_LENGTH = 128;

/** The routes of one template. There is none where a name takes more than following its keys. */
export class Routes {
  private readonly known = new Map<string, Route | null>();

  constructor(readonly top: Want) {}

  of(name: string): Route | null {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    if (name.length > MAX_LENGTH) return null;
    if (this.known.size >= MAX_NAMES) this.known.clear();
    // As a key it becomes a string of its own, and no slice that would keep a whole request alive.
    const [own] = Object.keys({ [name]: true });
    const keys = this.top.declaredKeys.has(own) ? undefined : keysOf(own);
    const route = routeOf(keys ?? [own], this.top);
    this.known.set(own, route);
    return route;
  }
}

export function isSimpleHash(want: Want): boolean {
  return want.kind === 'hash' && !want.choices.length && !want.loose && !want.mayBeDictionary;
}

function isSimpleList({ kind, choices, positions, demands }: Want): boolean {
  return kind === 'list' && !choices.length && !positions.length && !demands.lists[0]?.takesText;
}

function routeOf(keys: readonly string[], top: Want): Route | null {
  const steps: Step[] = [];
  let want = top;
  for (const [level, key] of keys.entries()) {
    const [container, isLast] = [want, level === keys.length - 1];
    if (isSimpleHash(container) && key !== APPEND) {
      const slot = container.slots.get(key);
      steps.push({
        container,
        naming: 'keyed',
        cell: slot ? container.declared.indexOf(slot) : -1,
      });
      if (!slot) return isLast ? { steps, lastCounts: false, undeclared: key } : null;
      want = slot.want;
    } else if (isSimpleList(container) && (isIndex(key) || (key === APPEND && isLast))) {
      steps.push({ container, naming: key === APPEND ? 'appended' : 'keyed', cell: Number(key) });
      want = container.rest;
    } else return null;
  }
  if (isSimpleList(want) && steps.at(-1)!.naming === 'keyed') {
    steps.push({ container: want, naming: 'repeated', cell: 0 });
    want = want.rest;
  }
  return want.looksInside ? null : { steps, lastCounts: want.lastCounts };
}
