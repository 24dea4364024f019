/** What `evaluate` returns for a value that does not match. */
export const INVALID: unique symbol = Symbol.for('hashema.invalid');
