/** Whether a template has a rule to wait for. */
export type WaitsOf<T> = true extends Waiting<T, []> ? true : false;

/** `Depth` ends the search in a type that contains itself. */
type Waiting<T, Depth extends unknown[]> = unknown extends T
  ? never
  : T extends { readonly '~types': { waits: infer Waits } }
    ? [Waits] extends [true]
      ? true
      : never
    : T extends
          CallableFunction | NewableFunction | RegExp | Date | { readonly '~standard': unknown }
      ? never
      : Depth['length'] extends 24
        ? never
        : T extends readonly unknown[]
          ? Waiting<T[number], [...Depth, 0]>
          : T extends ReadonlyMap<unknown, infer Value>
            ? Waiting<Value, [...Depth, 0]>
            : T extends object
              ? Waiting<T[keyof T], [...Depth, 0]>
              : never;
