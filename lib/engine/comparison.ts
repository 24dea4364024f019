import type { Findings } from '../core/findings';
import { staysWithin } from '../core/measure';
import type { Mismatch } from '../core/mismatch';
import { INSPECT } from '../print/print';
import { messageOf } from '../wording/wording';
import type { Checker } from './checker';

/** What has been computed so far. */
interface State {
  readonly checker: Checker;
  valid: boolean | undefined;
  findings: Findings | undefined;
  mismatches: readonly Mismatch[] | undefined;
}

// A private field would be out of reach behind a Proxy, and a named one could clash with a subclass's.
const STATE: unique symbol = Symbol('state');

/** The result of comparing a value with a schema. Nothing is computed until it is asked for. */
export class Comparison {
  declare private readonly [STATE]: State;

  constructor(
    checker: Checker,
    /** The value that is checked. */
    readonly actual: unknown,
  ) {
    this[STATE] = { checker, valid: undefined, findings: undefined, mismatches: undefined };
  }

  /**
   * Whether the value matches the template.
   * @example new Validator([1, 2], [Number]).valid(); // => true
   */
  valid(): boolean {
    const state = this[STATE];
    return (state.valid ??= state.checker.matchesOrThrows(this.actual));
  }

  /**
   * Every mismatch, up to `maxMismatches`, each with its `path`, `code` and `message`.
   * @example new Validator([1, 'two'], [Number]).mismatches[0].path; // => '/1'
   */
  get mismatches(): readonly Mismatch[] {
    const state = this[STATE];
    return this.valid() ? [] : (state.mismatches ??= explain(state, this.actual, false).mismatches);
  }

  /**
   * The first mismatch's message, or `undefined` for a valid value.
   * @example new Validator(7, String).failureMessage; // => 'expected / to match\n\tString\nbut got\n\t7'
   */
  get failureMessage(): string | undefined {
    if (this.valid()) return undefined;
    const state = this[STATE];
    if (state.mismatches) return state.mismatches[0].message;
    // Where a later part could be too deep, that mismatch would take the first one's place.
    const { root, options } = state.checker;
    const { list } = explain(state, this.actual, staysWithin(root, options.maxDepth));
    return messageOf(list[0], options);
  }

  /**
   * Whether there are more mismatches than `maxMismatches`.
   * @example new Validator(['a', 'b'], [Number], { maxMismatches: 1 }).truncated; // => true
   */
  get truncated(): boolean {
    return !this.valid() && explain(this[STATE], this.actual, false).truncated;
  }

  /**
   * What `JSON.stringify` writes. Under `showValues: false` it leaves out the data.
   * @example JSON.stringify(new Validator('secret', Number, { showValues: false })); // => '{}'
   */
  toJSON(): object {
    return this[STATE].checker.options.showValues ? { ...this } : { ...this, actual: undefined };
  }

  [INSPECT](): string {
    const verdict = this.valid() ? 'valid' : `invalid\n${this.failureMessage}`;
    return `${this.constructor.name}: ${verdict}`;
  }
}

function explain(state: State, value: unknown, firstOnly: boolean): Findings {
  const { findings } = state;
  if (findings && (firstOnly || !findings.firstOnly)) return findings;
  return (state.findings = state.checker.explain(value, firstOnly));
}
