import type { Options } from '../core/protocol';
import type { Checker } from '../engine/checker';
import { isFunction, isObject, isPlain } from '../values/kinds';
import { checkerFor } from './checker-for';
import { settingsFrom } from './options';
import { contentsOf, sameHash, Snapshot } from './snapshot';

interface CachedChecker {
  readonly checker: Checker;
  readonly snapshot: Snapshot;
  readonly options: unknown[] | undefined;
}

const entries = new WeakMap<object, CachedChecker[]>();
/** Stands for the entries of a template that has been seen, and may never come back. */
const SEEN_ONCE: CachedChecker[] = [];
const VARIANTS_PER_TEMPLATE = 4;
let phase = 0;

/** A checker for the template as it is now. One that is reused and unchanged is compiled once. */
export function cachedChecker(template: unknown, options: Options | undefined): Checker {
  const variants = entries.get(template as object);
  if (variants) {
    for (const entry of variants) {
      const same = entry.options
        ? isObject(options) && sameHash(options, entry.options)
        : options === undefined;
      if (same && entry.snapshot.isCurrent()) return entry.checker;
    }
  }
  const settings = settingsFrom(options);
  // A user's rule may read anything in a literal, so a change could go unnoticed.
  const cacheable =
    (isObject(template) || isFunction(template)) &&
    !settings.rules.length &&
    (!options || isPlain(options));
  if (!cacheable) return checkerFor(template, settings);
  const seenBefore = variants?.length === 0;
  if (!seenBefore && !isSampled()) return checkerFor(template, settings);
  if (!variants) {
    entries.set(template, SEEN_ONCE);
    return checkerFor(template, settings);
  }

  const snapshot = new Snapshot();
  if (options?.definitions) snapshot.add(options.definitions);
  if (options?.rules) snapshot.add(options.rules);
  if (options?.messages) snapshot.add(options.messages);
  const checker = checkerFor(template, settings, (container) => snapshot.add(container));
  const entry = { checker, snapshot, options: options && contentsOf(options) };
  entries.set(template, [entry, ...variants].slice(0, VARIANTS_PER_TEMPLATE));
  return checker;
}

/**
 * An entry costs as much as several compilations, and an inline template never comes back. So only
 * about one miss in 32 is recorded. Steps of the golden ratio keep that out of step with any loop.
 */
function isSampled(): boolean {
  phase = (phase + 0.6180339887) % 1;
  return phase < 1 / 32;
}
