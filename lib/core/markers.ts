// The keys by which copies of the package, and its two implementations, know each other's objects.

/** A `Schema` keeps its checker under this key. */
export const CHECKER: unique symbol = Symbol.for('hashema.checker');

/** Marks the helpers, so that one that is used as a template without being called is refused. */
export const HELPER: unique symbol = Symbol.for('hashema.helper');

/** A helper or a schema of `hashema/mini` keeps under this key the function that compiles it. */
export const MINI: unique symbol = Symbol.for('hashema.mini');

/** Whether a key of a hash can only have come from spreading a node into it. */
export function isNodeKey(key: unknown): boolean {
  return typeof key === 'string' ? key === '~measure' : key === CHECKER || key === MINI;
}
