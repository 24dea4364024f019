import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

// Text that is checked and then cast.
const fields = h.template({
  day: h.Both(h.Format('date'), Date),
  month: h.Both(/^\d{2}$/, h.Integer, h.Range(1, 12)),
  id: h.Both(String, h.Length(1, 20), BigInt),
  news: h.Both(['on', 'off'], Boolean),
  agreed: h.Both(String, true),
  size: h.Both(String, [1, 2, 'all']),
  ids: h.Both(String, [Number]),
  age: h.Both(h.Optional(/^\d*$/), h.Optional(Number)),
  rank: h.Both(String, h.Maybe(Number)),
});
type Fields = {
  day: Date;
  month: number;
  id: bigint;
  news: boolean;
  agreed: true;
  size: 1 | 2 | 'all';
  ids: number[];
  age?: number | undefined;
  rank: number | null;
};
expectTypeOf(h.compile(fields, { cast: true }).parse(0)).toEqualTypeOf<Fields>();
expectTypeOf(of(h.Cast(fields))).toEqualTypeOf<Fields>();
expectTypeOf(of(h.Form(fields))).toEqualTypeOf<Fields>();
expectTypeOf(inputOf(h.Cast(fields))).toEqualTypeOf<{
  day: string;
  month: string;
  id: string;
  news: 'on' | 'off';
  agreed: string;
  size: string;
  ids: string;
  age?: string | undefined;
  rank: string;
}>();

// The same within hashes and lists.
expectTypeOf(of(h.Both({ a: /1/, b: 'b' }, { a: Date, b: String }))).toEqualTypeOf<{
  a: Date;
  b: 'b';
}>();
expectTypeOf(inputOf(h.Both({ a: /1/ }, { a: Number }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(of(h.Both([String], [Number]))).toEqualTypeOf<number[]>();
expectTypeOf(of(h.Both([String], h.Tuple([Number, String])))).toEqualTypeOf<[number, string]>();
expectTypeOf(of(h.Both(h.Dictionary(String), h.Dictionary(Number))).a).toBeNumber();
const open = h.Both(h.HashWith({ a: String, b: [{ c: String }] }), h.HashWith({ b: [{ c: 1 }] }));
expectTypeOf(of(open).a).toBeString();
expectTypeOf(of(open).b[0].c).toEqualTypeOf<1>();
expectTypeOf(inputOf(open).b[0].c).toBeString();
const tagged = h.template([
  { kind: 'n', v: Number },
  { kind: 's', v: String },
]);
type Tagged = { kind: 'n'; v: number } | { kind: 's'; v: string };
expectTypeOf(of(h.Both({ kind: String, v: String }, tagged))).toEqualTypeOf<Tagged>();

// What can match as it is, is not taken to be cast.
expectTypeOf(of(h.Both(String, [String, Number]))).toBeString();
expectTypeOf(of(h.Both(String, h.Maybe(['a', 'b'])))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(inputOf(h.Both([String, Number], Number))).toBeNumber();
expectTypeOf(of(h.Both(tagged, tagged))).toEqualTypeOf<Tagged>();
expectTypeOf(of(h.Both(Number, String))).toBeNever();

// A branch may cast a key, or leave it.
const text = h.template({ kind: String, v: String });
const isN = h.HashWith({ kind: 'n' });
const toNumber = h.When(isN, h.HashWith({ v: h.Range(1, 9) }));
const toDate = h.When(h.HashWith({ kind: 'd' }), h.HashWith({ v: Date }));
type With<V> = { kind: string; v: V };
expectTypeOf(of(h.Form(h.Both(text, toNumber)))).toEqualTypeOf<With<string | number>>();
expectTypeOf(inputOf(h.Both(text, toNumber))).toEqualTypeOf<With<string>>();
expectTypeOf(of(h.Both(text, h.Describe(toNumber, {})))).toEqualTypeOf<With<string | number>>();
type Any = With<string | number | Date>;
expectTypeOf(of(h.Both(text, toNumber, toDate))).toEqualTypeOf<Any>();
expectTypeOf(of(h.Both(text, h.Both(toNumber, toDate)))).toEqualTypeOf<Any>();
expectTypeOf(of(h.Both(text, h.When(isN, h.HashWith({ v: Number }), toDate)))).toEqualTypeOf<Any>();
expectTypeOf(
  of(h.Both(text, h.When(isN, h.HashWith({ v: Number }), h.HashWith({ v: /a/ })))).v,
).toEqualTypeOf<string | number>();
expectTypeOf(
  of(h.Both(text, h.When(isN, h.HashWith({ v: h.Transform(String, (v) => [v]) })))),
).toEqualTypeOf<With<string | string[]>>();
expectTypeOf(of(h.Both({ rows: [text] }, { rows: [toNumber] })).rows[0].v).toEqualTypeOf<
  string | number
>();
expectTypeOf(of(h.Both(String, h.When(/^\d/, Number)))).toEqualTypeOf<string | number>();
expectTypeOf(of(h.Both(String, h.When(/^\d/, Number, String)))).toEqualTypeOf<string | number>();
expectTypeOf(of(h.Both(tagged, toNumber))).toEqualTypeOf<Tagged>();
expectTypeOf(of(toNumber)).toBeUnknown();

// Types that contain themselves.
type Tree<Size> = { size: Size; children: Tree<Size>[] };
const trees = h.Both(h.Ref<Tree<string>>('text'), h.Ref<Tree<number>>('tree'));
expectTypeOf(of(trees).children[0].size).toBeNumber();
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
expectTypeOf(of(h.Both(h.Ref<Json>('json'), h.Ref<Json>('json')))).toEqualTypeOf<Json>();
