const CALL: unique symbol = Symbol.for('hashema.call');

/** A call of a helper, such as `Range(1, 5)`, as the node that it made records it. */
export interface Call {
  readonly [CALL]: true;
  /** The name that the package exports the helper under. */
  readonly name: string;
  readonly args: readonly unknown[];
  /** For a reference: gives the template or node that it stands for. */
  readonly target?: () => unknown;
  /** For a wrapper or a union: the helper itself, to call it again with other templates. */
  readonly helper?: (...args: never[]) => unknown;
  /** For a helper around one template that sees the same value. */
  readonly wrapper?: WrapperInfo;
  /** The helper stands for another template, which is only known once it is compiled. */
  readonly expands?: boolean;
}

/** What `Patch`, `pick` and the like need to look inside a wrapper, and to make it again. */
export interface WrapperInfo {
  /**
   * What it adds to the template: only `notes`, other `options`, something about its `key` or about
   * having no value, a `rule`, or reading a `form`.
   */
  readonly role: 'notes' | 'options' | 'key' | 'rule' | 'form';
  /** Which argument is the template. */
  readonly position: number;
}

export function callOf(name: string, args: readonly unknown[], more?: Partial<Call>): Call {
  return { [CALL]: true, name, args, ...more };
}

export function isCall(value: unknown): value is Call {
  return (value as Call | undefined)?.[CALL] === true;
}
