import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

const id = h.Renamed('user_id', Number);
expectTypeOf(of({ id, name: String })).toEqualTypeOf<{ id: number; name: string }>();
expectTypeOf(inputOf({ id, name: String })).toEqualTypeOf<{ user_id: number; name: string }>();
expectTypeOf(inputOf({ rows: [{ id }] })).toEqualTypeOf<{ rows: { user_id: number }[] }>();
expectTypeOf(inputOf({ a: h.Renamed('b', 1), b: h.Renamed('a', 2) })).toEqualTypeOf<{
  b: 1;
  a: 2;
}>();
expectTypeOf(inputOf({ id, other: JSON.parse('') as unknown as h.Schema<1> })).toEqualTypeOf<{
  user_id: number;
  other: 1;
}>();
expectTypeOf(inputOf({ id, other: JSON.parse('') })).toEqualTypeOf<{
  user_id: number;
  other: unknown;
}>();

// Optionality passes through it, and it passes through the same wrappers as optionality.
const wrapped = h.template({
  a: h.Renamed('A', h.Optional(1)),
  b: h.Renamed('B', h.Default(1, 1)),
  c: h.Optional(h.Renamed('C', 1)),
  d: h.Default(h.Renamed('D', 1), 1),
  e: h.Maybe(h.Renamed('E', 1)),
  f: h.Describe(h.Renamed('F', 1), {}),
  g: h.Transform(h.Renamed('G', 1), String),
  h: h.Cast(h.Renamed('H', 1)),
  i: h.Both(h.Renamed('I', 1), Number),
  j: h.compile(h.Renamed('J', 1)),
  k: h.Renamed('K', h.Renamed('inner', 1)),
  l: h.Optional(h.Maybe(h.Example(1, h.Renamed('L', 1)))),
});
expectTypeOf(inputOf(wrapped)).toEqualTypeOf<{
  A?: 1 | undefined;
  B?: 1 | undefined;
  C?: 1 | undefined;
  D?: 1 | undefined;
  E: 1 | null;
  F: 1;
  G: 1;
  H: 1 | string;
  I: 1;
  J: 1;
  K: 1;
  L?: 1 | null | undefined;
}>();
expectTypeOf(of(wrapped)).toEqualTypeOf<{
  a?: 1 | undefined;
  b: 1;
  c?: 1 | undefined;
  d: 1;
  e: 1 | null;
  f: 1;
  g: string;
  h: 1;
  i: 1;
  j: 1;
  k: 1;
  l?: 1 | null | undefined;
}>();

// Anywhere but under a key it is its template.
expectTypeOf(inputOf({ a: [id], b: h.Either(id), c: h.Lazy(() => id) })).toEqualTypeOf<{
  a: number[];
  b: number;
  c: number;
}>();

expectTypeOf(inputOf(h.HashWith({ id }))).toEqualTypeOf<{
  user_id: number;
  [key: string]: unknown;
}>();
expectTypeOf(inputOf(h.HashOf({ id }))).toEqualTypeOf<{ user_id: number }>();
expectTypeOf(inputOf(h.HashPermitting({ id }))).toHaveProperty('user_id');
expectTypeOf(inputOf(h.Cast({ id }))).toEqualTypeOf<{ user_id: number | string }>();
expectTypeOf(h.exampleOf({ id })).toEqualTypeOf<{ user_id: number }>();

declare const symbol: unique symbol;
expectTypeOf(inputOf({ a: h.Renamed(symbol, 1) })).toEqualTypeOf<{ [symbol]: 1 }>();

declare const computed: string;
expectTypeOf(inputOf({ a: h.Renamed(computed, 1), b: 2 })).toEqualTypeOf<{
  b: 2;
  [key: string]: unknown;
}>();

id satisfies h.RequiredNode<number>;
