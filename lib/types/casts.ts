// `Both` has its types before it is known whether `cast` will be on. So where a part wants a number,
// say, and gets text, that text is taken to be cast: the number could not match otherwise.
import type { ElementAt, MaxDepth, ValueAt } from './data';

/** What `cast` reads from text. */
type FromText = number | bigint | boolean | Date | readonly unknown[];

/** Has `true` where a `Part` casts some text in a `Value`. The first three tests only save work. */
export type Casts<Value, Part, Depth extends unknown[] = []> = unknown extends Value
  ? never
  : [Value] extends [number | boolean | null | undefined]
    ? never
    : [Extract<Part, FromText | object>] extends [never]
      ? never
      : Depth['length'] extends MaxDepth
        ? never
        : CastsText<Value, Part> | CastsWithin<Value, Part, [...Depth, 0]>;

/** It does not where the part accepts all of the text, or the value may be what it wants already. */
export type CastsText<Value, Part> = [Extract<Value, string>] extends [Extract<Part, string>]
  ? never
  : [Extract<Part, FromText>] extends [Value]
    ? never
    : true;

type CastsWithin<Value, Part, Depth extends unknown[]> = Part extends readonly unknown[]
  ? { [K in keyof Part]: Casts<ElementAt<Value, K>, Part[K], Depth> }[number]
  : Part extends Record<string, unknown>
    ? [CastKeys<Value, Part, Depth>] extends [never]
      ? never
      : true
    : never;

/** The keys of a `Value` under which the hash `Part` casts some text. */
export type CastKeys<Value, Part, Depth extends unknown[] = [], Each = Value> =
  Each extends Record<string, unknown>
    ? keyof {
        [
          K in keyof Each as true extends Casts<ValueAt<Value, K>, ValueAt<Part, K>, Depth>
            ? K
            : never
        ]: 0;
      }
    : never;

/** What a part may make of text, where it casts. A blank becomes `null` or `undefined`. */
export type CastResult<Value, Part> =
  true extends CastsText<Value, Part> ? Extract<Part, FromText | null | undefined> : never;
