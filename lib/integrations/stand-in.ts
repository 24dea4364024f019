import { report, type Schema } from '../index';
import { print } from '../print/print';

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
  toString(): string;
  toAsymmetricMatcher(): string;
}

const TEMPLATE_WIDTH = 80;

/** The first mismatch of the value that was last refused. */
interface Refusal {
  readonly text: string;
  /** The assertion that it belongs to is over. */
  spent: boolean;
}

/**
 * An asymmetric matcher that says why it refused. A runner compares first and prints afterwards,
 * with no value at hand, so the reason has to be kept in between.
 */
export function standInFor(schema: Schema): AsymmetricMatcher {
  let refusal: Refusal | undefined;

  const asymmetricMatch = (value: unknown): boolean => {
    const [first] = schema.compare(value).mismatches;
    // One matcher may stand in several places, so a match leaves a fresh refusal alone.
    if (first) refusal = freshRefusal(report([first], { format: 'mini' }));
    else if (refusal?.spent) refusal = undefined;
    return !first;
  };

  const describe = (): string => {
    const call = `anObjectConformingToSchema(${print(schema, TEMPLATE_WIDTH)})`;
    if (!refusal) return call;
    refusal.spent = true;
    return `${call} ← ${refusal.text}`;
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

function freshRefusal(text: string): Refusal {
  const refusal = { text, spent: false };
  void Promise.resolve().then(() => (refusal.spent = true));
  return refusal;
}
