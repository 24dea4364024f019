import { expectTypeOf } from 'expect-type';
import {
  assertConforms,
  compile,
  Optional,
  template,
  type Infer,
  type InferInput,
  type Template,
} from 'hashema';

declare function of<const T extends Template>(template: T): Infer<T>;
declare const data: unknown;
class Dog {
  name = '';
}

expectTypeOf(
  of({ s: String, n: Number, b: Boolean, big: BigInt, y: Symbol, r: /a/ }),
).toEqualTypeOf<{
  s: string;
  n: number;
  b: boolean;
  big: bigint;
  y: symbol;
  r: string;
}>();
expectTypeOf(of(['a', 1, true, null, 1n])).toEqualTypeOf<'a' | 1 | true | null | 1n>();
expectTypeOf(of(Object)).toBeUnknown();
expectTypeOf(of(Array)).toEqualTypeOf<unknown[]>();
expectTypeOf(of(Date)).toEqualTypeOf<Date>();
expectTypeOf(of(RegExp)).toEqualTypeOf<RegExp>();
expectTypeOf(of(Error)).toEqualTypeOf<Error>();
expectTypeOf(of(Map)).toEqualTypeOf<Map<unknown, unknown>>();
expectTypeOf(of(Set)).toEqualTypeOf<Set<unknown>>();
expectTypeOf(of(Uint8Array)).toEqualTypeOf<Uint8Array>();
expectTypeOf(of(Function)).toExtend<CallableFunction>();
expectTypeOf(of(Dog)).toEqualTypeOf<Dog>();
expectTypeOf(of(new Date())).toEqualTypeOf<Date>();
expectTypeOf(of(new Set(['a', 'b'] as const))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(of(new Map([['a', Number]]))).toEqualTypeOf<Map<string, number>>();
expectTypeOf(of(Number.isInteger)).toBeUnknown();
expectTypeOf(of((value: unknown): value is Dog => value instanceof Dog)).toEqualTypeOf<Dog>();
expectTypeOf(of([String])).toEqualTypeOf<string[]>();
expectTypeOf(of([])).toEqualTypeOf<never[]>();
expectTypeOf(of([[String, Number]])).toEqualTypeOf<(string | number)[]>();
expectTypeOf(of([{ kind: 'a', n: Number }, { kind: 'b' }])).toEqualTypeOf<
  { kind: 'a'; n: number } | { kind: 'b' }
>();
expectTypeOf(of(JSON.parse(''))).toBeUnknown();

// A widened array could be either form, and template() keeps it from widening.
const _widened = { tags: [String] };
expectTypeOf<Infer<typeof _widened>>().toEqualTypeOf<{ tags: string | string[] }>();
const person = template({ tags: [String], kind: ['a', 'b'], age: Optional(Number) });
type Person = { tags: string[]; kind: 'a' | 'b'; age?: number | undefined };
expectTypeOf<Infer<typeof person>>().toEqualTypeOf<Person>();
expectTypeOf(of({ ...person, salary: Number })).branded.toEqualTypeOf<
  Person & { salary: number }
>();

const schema = compile(person);
expectTypeOf<Infer<typeof schema>>().toEqualTypeOf<Person>();
expectTypeOf(of([schema])).toEqualTypeOf<Person[]>();
if (schema.matches(data)) expectTypeOf(data).toEqualTypeOf<Person>();
expectTypeOf([data].filter(schema.matches)).toEqualTypeOf<Person[]>();
const result = schema.safeParse(data);
if (result.success) expectTypeOf(result.data).toEqualTypeOf<Person>();
else expectTypeOf(result.mismatches[0].path).toBeString();

export function narrow(value: unknown) {
  assertConforms(value, { id: Number, check: (part) => `${part}`.length > 1 });
  expectTypeOf(value).toEqualTypeOf<{ id: number; check: unknown }>();
}

// A type guard narrows only as far as the options allow.
const cast = compile({ n: Number, list: [Boolean] }, { cast: true });
expectTypeOf(cast.parse(data)).toEqualTypeOf<{ n: number; list: boolean[] }>();
if (cast.matches(data)) expectTypeOf(data.n).toEqualTypeOf<number | string>();
expectTypeOf<'yes'>().toExtend<InferInput<typeof cast>['list']>();
const indifferent = compile({ userId: Number }, { indifferentAccess: 'case' });
if (indifferent.matches(data)) expectTypeOf(data).toEqualTypeOf<object>();

// @ts-expect-error -- an unknown option value
compile(String, { extraKeys: 'ignore' });
