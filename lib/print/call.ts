const CALL: unique symbol = Symbol.for('hashema.call');

/** A helper's call, such as `Range(1, 5)`, in the form that a node hands to `print`. */
export interface Call {
  readonly [CALL]: true;
  /** The name that the package exports the helper under. */
  readonly name: string;
  readonly args: readonly unknown[];
  /** For a reference: gives the template or node that it stands for. */
  readonly target?: (() => unknown) | undefined;
}

export function callOf(name: string, args: readonly unknown[], target?: () => unknown): Call {
  return { [CALL]: true, name, args, target };
}

export function isCall(value: unknown): value is Call {
  return (value as Call | undefined)?.[CALL] === true;
}
