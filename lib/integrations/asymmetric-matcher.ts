import { report, type Schema } from '../index';
import { print } from '../print/print';

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
  toString(): string;
  toAsymmetricMatcher(): string;
}

const TEMPLATE_WIDTH = 80;

/** The first mismatch of the value that was last rejected. */
interface Rejection {
  readonly text: string;
  /** The assertion that it belongs to is over. */
  stale: boolean;
}

/**
 * An asymmetric matcher that says why it rejected a value. A runner compares first and prints
 * afterwards, without the value, so the reason has to be kept in between.
 */
export function asymmetricMatcherFor(schema: Schema): AsymmetricMatcher {
  let rejection: Rejection | undefined;

  const asymmetricMatch = (value: unknown): boolean => {
    const [first] = schema.compare(value).mismatches;
    // One matcher may be used in several places, so a match only clears a stale rejection.
    if (first) rejection = newRejection(report([first], { format: 'mini' }));
    else if (rejection?.stale) rejection = undefined;
    return !first;
  };

  const describe = (): string => {
    const call = `anObjectConformingToSchema(${print(schema, TEMPLATE_WIDTH)})`;
    if (!rejection) return call;
    rejection.stale = true;
    return `${call} ← ${rejection.text}`;
  };

  const matcher = {
    // The runners print an object with this mark by its own description.
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch,
    toString: describe,
    toAsymmetricMatcher: describe,
    // Without this, Vitest prints no diff where the matcher is the whole expected value.
    getExpectedType: () => 'object',
    [Symbol.for('chai/inspect')]: () => 'anObjectConformingToSchema(…)',
  };
  return matcher;
}

function newRejection(text: string): Rejection {
  const rejection = { text, stale: false };
  void Promise.resolve().then(() => (rejection.stale = true));
  return rejection;
}
