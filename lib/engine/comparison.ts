import type { Mismatch } from '../core/mismatch';
import { staysWithin } from '../core/node';
import type { Findings } from '../core/walk';
import type { Checker } from './checker';

/** A value beside a schema. Nothing is worked out until it is asked for. */
export class Comparison {
  readonly #checker: Checker;
  #valid?: boolean;
  #findings?: Findings;

  constructor(
    checker: Checker,
    readonly actual: unknown,
  ) {
    this.#checker = checker;
  }

  valid(): boolean {
    return (this.#valid ??= this.#checker.matches(this.actual));
  }

  /** Every mismatch, up to `maxMismatches`. */
  get mismatches(): readonly Mismatch[] {
    return this.#explain(false)?.mismatches ?? [];
  }

  /** The first mismatch's message, or `undefined` for a valid value. */
  get failureMessage(): string | undefined {
    // Where a later part could be too deep, that mismatch would take the first one's place.
    const { root, options } = this.#checker;
    return this.#explain(staysWithin(root, options))?.mismatches[0].message;
  }

  /** Whether there are more mismatches than `maxMismatches`. */
  get truncated(): boolean {
    return !!this.#explain(false)?.truncated;
  }

  #explain(firstOnly: boolean): Findings | undefined {
    if (!this.valid() && (!this.#findings || (this.#findings.firstOnly && !firstOnly))) {
      this.#findings = this.#checker.explain(this.actual, firstOnly);
    }
    return this.#findings;
  }
}
