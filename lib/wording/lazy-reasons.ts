// Every wrong value of an enum has reasons, which few programs read. So they are worded on demand.

import type { Mismatch } from '../core/mismatch';

type Reasons = readonly Mismatch[];

/** A mismatch has under this key the function that gives its reasons. */
export const LAZY_REASONS: unique symbol = Symbol('reasons');

interface Holder {
  [LAZY_REASONS]: () => Reasons;
}

/** All mismatches share one accessor, since one for each would cost more than it saves. */
const ACCESSOR = {
  enumerable: true,
  configurable: true,
  get(this: Holder): Reasons {
    return this[LAZY_REASONS]();
  },
  set(this: Holder, reasons: Reasons): void {
    this[LAZY_REASONS] = () => reasons;
  },
};

export function defineLazyReasons(mismatch: Mismatch, make: () => Reasons): void {
  let reasons: Reasons | undefined;
  const value = (): Reasons => (reasons ??= make());
  Object.defineProperty(mismatch, LAZY_REASONS, { value, writable: true, configurable: true });
  Object.defineProperty(mismatch, 'reasons', ACCESSOR);
}
