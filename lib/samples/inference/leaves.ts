import { checkerFor } from '../../compiler/checker-for';
import { settingsFrom } from '../../compiler/options';
import { Format, type FormatName } from '../../nodes/scalars/format';
import { Anything, InstanceOf, Integer } from '../../nodes/scalars/named-types';
import { getOrCreate } from '../../values/collections';
import { isDate, isObject, kindOf, type Hash } from '../../values/kinds';

/** The template for the type of a value that is no array and no hash. */
export function typeOf(value: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? Number : value;
  if (typeof value === 'function') return Function;
  if (!isObject(value)) return value.constructor;
  if (kindOf(value) === 'Date') return isDate(value) ? Date : Anything;
  return (globalThis as Hash)[kindOf(value)] ?? InstanceOf(value.constructor);
}

/** Each format's usual look. Validity is not enough: `node:fs` is a URI, `a@1.0` an email. */
const FORMAT_HINTS: readonly (readonly [FormatName, RegExp])[] = [
  ['date-time', /^\d{4}-.{15}/],
  ['date', /^\d{4}-/],
  ['time', /^\d\d:/],
  ['uuid', /^.{8}-/],
  ['uri', /^[a-z][a-z\d+.-]*:\/\//i],
  ['email', /\.[a-z]{2,}$/i],
  ['ipv4', /^\d+\./],
  ['ipv6', /^[\da-f]*:/i],
];

/** Narrows `Number` and `String` to what all of their values have in common. */
export class Narrower {
  readonly #tests = new Map<FormatName, (text: unknown) => boolean>();

  narrow(type: unknown, values: readonly unknown[]): unknown {
    if (type === Number) return values.every(Number.isInteger) ? Integer : Number;
    if (type !== String) return type;
    const found = FORMAT_HINTS.find(([name, hint]) =>
      values.every((text) => hint.test(text as string) && this.#testFor(name)(text)),
    );
    return found ? Format(found[0]) : String;
  }

  #testFor(name: FormatName): (text: unknown) => boolean {
    return getOrCreate(this.#tests, name, () => {
      const checker = checkerFor(Format(name), settingsFrom(undefined));
      return (text) => checker.matches(text);
    });
  }
}
