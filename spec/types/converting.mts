import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';
import * as z from 'zod';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

// Both keeps what it has narrowed until a part may have replaced the value.
const ab = h.Either('a', 'b');
const upper = h.Transform(String, (text) => text.toUpperCase());
expectTypeOf(of(h.Both(ab, String))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(of(h.Both(ab, upper))).toEqualTypeOf<string>();
expectTypeOf(inputOf(h.Both(ab, upper))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(of(h.Both(upper, ['A', 'B']))).toEqualTypeOf<'A' | 'B'>();
expectTypeOf(inputOf(h.Both(upper, ['A', 'B']))).toEqualTypeOf<string>();
expectTypeOf(of(h.Both(ab, h.Describe(upper, {})))).toEqualTypeOf<string>();
expectTypeOf(
  of(
    h.Both(
      ab,
      h.RefineAsync(upper, async () => true),
    ),
  ),
).toEqualTypeOf<string>();
expectTypeOf(of(h.Both(ab, h.compile(upper)))).toEqualTypeOf<string>();
expectTypeOf(
  of(
    h.Both(
      ab,
      h.Lazy(() => upper),
    ),
  ),
).toEqualTypeOf<string>();
expectTypeOf(of(h.Both(ab, h.Both(String, upper)))).toEqualTypeOf<string>();
expectTypeOf(of(h.Both(ab, h.ExactlyOne(upper)))).toEqualTypeOf<string>();
expectTypeOf(of(h.Both(ab, [upper, null]))).toEqualTypeOf<string | null>();
expectTypeOf(of(h.Both(ab, z.string().toUpperCase()))).toEqualTypeOf<string>();
expectTypeOf(
  of(
    h.Both(
      ab,
      h.Transform(h.Anything, (): unknown => 1),
    ),
  ),
).toBeUnknown();
expectTypeOf(of(h.Both([ab], [upper]))).toEqualTypeOf<string[]>();
expectTypeOf(of(h.Both([{ a: ab }], [{ a: upper }]))).toEqualTypeOf<{ a: string }[]>();
expectTypeOf(of(h.Both({ a: ab }, { a: upper }))).toEqualTypeOf<{ a: string }>();
expectTypeOf(of(h.Both({ a: ab }, h.Dictionary(upper)))).toEqualTypeOf<Record<string, string>>();
expectTypeOf(of(h.Both({ a: { b: ab } }, h.Dictionary({ b: upper }))).a.b).toEqualTypeOf<string>();

// A hash replaces only what it declares.
const merged = h.Both(
  h.HashWith({ a: ab, b: ab }),
  h.HashWith({ b: upper }),
  h.HashWith({ b: 'A', c: 1 }),
);
expectTypeOf(of(merged).a).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(of(merged).b).toEqualTypeOf<'A'>();
expectTypeOf(inputOf(merged).b).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(inputOf(merged).c).toEqualTypeOf<1>();

// Under cast, a blank counts as no value.
const blanks = h.Cast({ a: h.Optional(ab), b: h.Default(ab, 'a'), c: h.Maybe({ n: 1 }), d: ab });
expectTypeOf(inputOf(blanks)).toEqualTypeOf<{
  a?: 'a' | 'b' | '' | undefined;
  b?: 'a' | 'b' | '' | undefined;
  c: { n: 1 | string } | null | '';
  d: 'a' | 'b';
}>();

declare const maybe: boolean;
expectTypeOf(inputOf(h.Default(1, 1))).toEqualTypeOf<1 | undefined>();
expectTypeOf(inputOf(h.Default(1, 1, { forNull: false }))).toEqualTypeOf<1 | undefined>();
expectTypeOf(inputOf(h.Default(1, 1, { forNull: true }))).toEqualTypeOf<1 | null | undefined>();
expectTypeOf(inputOf(h.Default(1, 1, { forNull: maybe }))).toEqualTypeOf<1 | null | undefined>();
expectTypeOf(of({ a: h.Default(1, 1, { forNull: true }) })).toEqualTypeOf<{ a: 1 }>();

expectTypeOf(of(h.When(String, h.Transform(String, Number), null))).toEqualTypeOf<number | null>();
expectTypeOf(inputOf(h.When(String, h.Transform(String, Number), null))).toEqualTypeOf<
  string | null
>();
expectTypeOf(of(h.When(String, ab))).toBeUnknown();
expectTypeOf(of(h.When(String, ab, undefined))).toBeUnknown();
expectTypeOf(of(h.Both({ a: ab }, h.When({ a: 'a' }, { a: String })))).toEqualTypeOf<{
  a: 'a' | 'b';
}>();

// Types that contain themselves.
type Json = null | boolean | number | string | Json[] | { [key: string]: Json };
type Tree = { size: number; children: Tree[] };
type Lists = Lists[];
type Sum = number | ['+', Sum, Sum];
type Odd = 1 | Even[];
type Even = true | Odd[];
type Folder = Map<string, Folder | number> | Set<Folder>;
const _cast = <T,>() => inputOf(h.Cast(h.Ref<T>('it')));
const _loose = <T,>() => inputOf(h.Using({ indifferentAccess: true }, h.Ref<T>('it')));
const _both = <T,>() => inputOf(h.Using({ cast: true, indifferentAccess: 'case' }, h.Ref<T>('it')));

expectTypeOf<{ a: [1, ['2']] }>().toExtend<ReturnType<typeof _cast<Json>>>();
expectTypeOf<{ size: '1'; children: { size: 2; children: [] } }>().toExtend<
  ReturnType<typeof _cast<Tree>>
>();
expectTypeOf<{ size: '1'; children: [{ size: true; children: [] }] }>().not.toExtend<
  ReturnType<typeof _cast<Tree>>
>();
expectTypeOf<[[], [[]]]>().toExtend<ReturnType<typeof _cast<Lists>>>();
expectTypeOf<['+', '1', ['+', 2, '3']]>().toExtend<ReturnType<typeof _cast<Sum>>>();
expectTypeOf<[['1']]>().toExtend<ReturnType<typeof _cast<Odd>>>();
expectTypeOf<Map<string, '1'>>().toExtend<ReturnType<typeof _cast<Folder>>>();
expectTypeOf<[[1]]>().toExtend<ReturnType<typeof _loose<Json>>>();
expectTypeOf<[[]]>().toExtend<ReturnType<typeof _loose<Lists>>>();
expectTypeOf<['+', 1, 2]>().toExtend<ReturnType<typeof _loose<Sum>>>();
expectTypeOf<[['1']]>().toExtend<ReturnType<typeof _both<Json>>>();
expectTypeOf<['+', '1', 2]>().toExtend<ReturnType<typeof _both<Sum>>>();
expectTypeOf<[['1']]>().toExtend<
  h.InferInput<h.SchemaFor<h.SchemaFor<h.RequiredNode<Json>, { cast: true }>, { cast: true }>>
>();
