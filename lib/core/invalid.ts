/**
 * For a node type of your own: what its `evaluate` method returns for a value that does not match.
 * @example const evaluate = (value: unknown) => value ?? INVALID; evaluate(null); // => INVALID
 */
export const INVALID: unique symbol = Symbol.for('hashema.invalid');
