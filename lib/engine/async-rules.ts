// Rules that wait are one step around the synchronous walk: it notes them, and then they all run.

import { Findings, type Finding } from '../core/findings';
import { INVALID } from '../core/invalid';
import { measureOf } from '../core/measure';
import type { Problem } from '../core/mismatch';
import { nodeError } from '../core/user-code';
import { Walk, type Waiter, type Walkable } from '../core/walk';
import { isObject } from '../values/kinds';
import type { Checker } from './checker';
import { findingsOfTooDeep } from './too-deep';

/** Gives what is wrong at a place, or nothing. A rejection is the template's fault, and is passed on. */
export type Task = () => Promise<readonly Problem[]>;

const MUST_WAIT: unique symbol = Symbol.for('hashema.must-wait');

export const ASYNC_NOT_ALLOWED =
  'cannot be waited for under Not, ExactlyOne, contains, keys or a condition, which need its answer at once; put it around them';

/**
 * Has a task run after the walk, for the current place, which passes until then. Of the tasks of one
 * `rule`, one runs for each place.
 */
export function defer(walk: Walk, node: Walkable, rule: object, task: Task): void {
  if (walk.stance === 'asking') walk.abort(node, ASYNC_NOT_ALLOWED);
  if (!walk.waiter) {
    const error = nodeError(node, 'has to be waited for; use parseAsync or safeParseAsync');
    throw Object.defineProperty(error, MUST_WAIT, { value: true });
  }
  walk.waits++;
  if (walk.stance === 'live') walk.waiter.add(walk, node, rule, task);
}

const rulesOfKeys = /* @__PURE__ */ new WeakMap<object, object>();

/** The waiter for a Map's key, which has the location of its value, but is a place of its own. */
export function waiterForKey(waiter: Waiter): Waiter {
  return {
    add(walk, node, rule, task) {
      if (!rulesOfKeys.has(rule)) rulesOfKeys.set(rule, {});
      waiter.add(walk, node, rulesOfKeys.get(rule)!, task);
    },
  };
}

interface Deferred {
  readonly task: Task;
  /** The place, and the `Describe` around it. */
  readonly site: Finding;
  /** The last finding before it, if any. */
  readonly after: Finding | undefined;
}

/** A place in the data, and the rules that are to run there. */
class Place {
  readonly rules = new Set<object>();
  readonly #below = new Map<unknown, Place>();

  at(key: unknown): Place {
    if (!this.#below.has(key)) this.#below.set(key, new Place());
    return this.#below.get(key)!;
  }
}

class Agenda implements Waiter {
  readonly entries: Deferred[] = [];
  readonly #root = new Place();

  add(walk: Walk, node: Walkable, rule: object, task: Task): void {
    const site = walk.findingHere(node, undefined, {});
    const { rules } = site.location.reduce((place: Place, key) => place.at(key), this.#root);
    if (rules.has(rule)) return;
    rules.add(rule);
    this.entries.push({ task, site, after: walk.findings!.list.at(-1) });
  }
}

/** An output, or else what is wrong. */
export interface Outcome {
  readonly output: unknown;
  readonly findings: Findings | undefined;
}

/** Checks a value, and gives a promise only where that reaches a rule that waits. */
export function outcomeOf(checker: Checker, value: unknown): Outcome | Promise<Outcome> {
  if (measureOf(checker.root).waits) return checkWaiting(checker, value);
  try {
    const output = checker.convert(value);
    return { output, findings: output === INVALID ? checker.explain(value) : undefined };
  } catch (error) {
    // A rule behind a `Lazy` is not known of until it is reached.
    if (isObject(error) && MUST_WAIT in error) return checkWaiting(checker, value);
    throw error;
  }
}

function checkWaiting({ root, options }: Checker, value: unknown): Outcome | Promise<Outcome> {
  const findings = new Findings(options, false);
  const walk = new Walk(options, findings);
  const agenda = (walk.waiter = new Agenda());
  walk.building = true;
  let output;
  try {
    output = walk.delegate(root, value);
  } catch (error) {
    return { output: INVALID, findings: findingsOfTooDeep(error, root, value, walk) };
  }
  if (output === INVALID && !walk.failures) walk.fail(root, value);
  const { entries } = agenda;
  const outcome = (all: Findings): Outcome => ({
    output,
    findings: all.list.length ? all : undefined,
  });
  if (!entries.length) return outcome(findings);
  const results = Promise.all(entries.map(({ task }) => task()));
  return results.then((problems) => outcome(merged(findings, entries, problems)));
}

/** All findings, each rule's where the walk met it, whichever settled first. */
function merged(found: Findings, entries: Deferred[], results: (readonly Problem[])[]): Findings {
  const { list, limits } = found;
  const gaps = Array.from({ length: list.length + 1 }, (): Finding[] => []);
  entries.forEach((entry, index) => {
    const { site } = entry;
    for (const problem of results[index]) {
      const location = [...site.location, ...(problem.at ?? [])];
      const code = problem.code ?? site.code;
      gaps[gapFor(entry, list)].push({ ...site, location, code, problem });
    }
  });
  const all = new Findings(limits, false);
  gaps.forEach((gap, index) => {
    for (const finding of [...gap, ...list.slice(index, index + 1)]) all.add(finding, Infinity);
  });
  return all;
}

/** How many of the walk's findings come before those of a rule. */
function gapFor({ site, after }: Deferred, list: readonly Finding[]): number {
  let gap = after ? list.indexOf(after) + 1 : 0;
  // What it followed has been pushed past `maxMismatches`.
  if (after && gap === 0) return list.length;
  // A hash's key set is judged after its values, and comes before them.
  while (list[gap]?.problem.keys && isAbove(list[gap].location, site.location)) gap++;
  return gap;
}

function isAbove(location: readonly unknown[], other: readonly unknown[]): boolean {
  return location.length < other.length && location.every((key, level) => key === other[level]);
}
