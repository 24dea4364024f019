import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

expectTypeOf(of({ a: h.Optional(String) })).toEqualTypeOf<{ a?: string | undefined }>();
expectTypeOf(of([h.Optional(1)])).toEqualTypeOf<(1 | undefined)[]>();
expectTypeOf(of({ a: h.Maybe([String]) })).toEqualTypeOf<{ a: string[] | null }>();
expectTypeOf(of({ a: h.Anything })).toEqualTypeOf<{ a: unknown }>();
expectTypeOf(of(h.Filled)).toEqualTypeOf<NonNullable<unknown>>();
expectTypeOf(of(h.Hash)).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(of(h.Integer)).toBeNumber();
expectTypeOf(of(h.Value({ a: [1, 2] }))).toEqualTypeOf<{ a: [1, 2] }>();
expectTypeOf(of(h.Range(1, null))).toBeNumber();
expectTypeOf(of(h.Range(null, 1n))).toBeBigInt();
expectTypeOf(of(h.Range('a', 'b'))).toBeString();
expectTypeOf(of(h.Range(new Date(), null))).toEqualTypeOf<Date>();
expectTypeOf(of(h.Length(1))).toEqualTypeOf<string | object>();
expectTypeOf(of(h.MultipleOf(2))).toBeNumber();
expectTypeOf(of(h.Format('email'))).toBeString();
expectTypeOf(of(h.Satisfying((value) => value === 1 || Math.random()))).toBeUnknown();
expectTypeOf(of(h.Satisfying((value) => typeof value === 'string'))).toBeString();
expectTypeOf(of(h.InstanceOf(URL))).toEqualTypeOf<URL>();
expectTypeOf(of(h.ObjectWith('a', 'b'))).toEqualTypeOf<Record<'a' | 'b', unknown>>();
expectTypeOf(of(h.Either('a'))).toEqualTypeOf<'a'>();
expectTypeOf(of(h.Either(...(['a', 'b'] as ('a' | 'b')[])))).toEqualTypeOf<'a' | 'b'>();
expectTypeOf(of(h.ExactlyOne(String, [1]))).toEqualTypeOf<string | 1[]>();
expectTypeOf(of(h.Not(String))).toBeUnknown();
expectTypeOf(of(h.Both(String, h.Length(1), h.Not('a')))).toBeString();
expectTypeOf(of(h.Both(h.Length(1), [Number]))).toEqualTypeOf<number[]>();
expectTypeOf(of(h.ArrayOf(['a', 'b'], { min: 1 }))).toEqualTypeOf<('a' | 'b')[]>();
expectTypeOf(of(h.Tuple([String, 1]))).toEqualTypeOf<[string, 1]>();
expectTypeOf(of(h.Tuple([String], { rest: Number }))).toEqualTypeOf<[string, ...number[]]>();
expectTypeOf(of(h.HashOf({ a: 1 }))).toEqualTypeOf<{ a: 1 }>();
expectTypeOf(of(h.HashOf({ a: 1 }, { rest: String }))).toEqualTypeOf<{
  a: 1;
  [key: string]: string | 1;
}>();
expectTypeOf(of(h.HashWith({ a: 1 }))).toEqualTypeOf<{ a: 1; [key: string]: unknown }>();
expectTypeOf(of(h.HashPermitting({ a: 1 }))).toEqualTypeOf<{ a?: 1 }>();
expectTypeOf(of(h.Dictionary(Number))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(of(h.Dictionary(Number, { keys: ['a', 'b'] }))).toEqualTypeOf<{
  a?: number;
  b?: number;
}>();
expectTypeOf(of(h.Lazy(() => [String]))).toEqualTypeOf<string[]>();
expectTypeOf(of({ a: h.Ref('a'), b: h.Ref<Date>('b') })).toEqualTypeOf<{ a: unknown; b: Date }>();
expectTypeOf(of(h.Using({ extraKeys: 'allow' }, { a: 1 }))).toEqualTypeOf<{ a: 1 }>();
expectTypeOf(of(h.Describe([String], { title: 'a' }))).toEqualTypeOf<string[]>();
expectTypeOf(of(h.Example('a', /a/))).toBeString();
expectTypeOf(of(h.Like({ a: [1, 2], b: h.Optional('b'), c: [], d: true }))).toEqualTypeOf<{
  a: number[];
  b?: 'b' | undefined;
  c: unknown[];
  d: boolean;
}>();
expectTypeOf(h.exampleOf({ a: [String] })).toEqualTypeOf<{ a: string[] }>();

type Tree = { name: string; children: Tree[] };
const tree = h.template({ name: String, children: [h.Lazy<Tree>(() => tree)] });
expectTypeOf(h.compile(tree).parse(0).children[0]).toEqualTypeOf<Tree>();

const annotated: h.Schema<Tree> = h.compile({
  name: String,
  children: [h.Lazy<Tree>(() => annotated)],
});

function pageOf<const T extends h.Template>(item: T) {
  return h.compile({ items: [item] });
}
expectTypeOf(pageOf(String).parse(0)).toEqualTypeOf<{ items: string[] }>();

const optional = h.Optional(Number);
const _wrapped = of({
  a: h.Describe(optional, {}),
  b: h.Using({}, optional),
  c: h.Cast(optional),
  d: h.Maybe(optional),
  e: h.Example(1, optional),
  f: h.compile(optional),
});
expectTypeOf<Record<never, never>>().toExtend<typeof _wrapped>();

// Input and output differ where a template converts.
const converting = h.template({
  n: h.Default(Number, 1),
  size: h.Transform(String, (text) => text.length),
  on: h.Cast(Boolean),
  json: h.Both(h.Transform(String, JSON.parse), { id: Number }),
});
expectTypeOf(of(converting)).toEqualTypeOf<{
  n: number;
  size: number;
  on: boolean;
  json: { id: number };
}>();
expectTypeOf(inputOf(converting)).toEqualTypeOf<{
  n?: number | undefined;
  size: string;
  on: boolean | string;
  json: string;
}>();
expectTypeOf(of(h.Transform(String, JSON.parse))).toBeUnknown();

class Even extends h.Schema<number> {
  override check(value: unknown) {
    return typeof value === 'number' && value % 2 === 0;
  }
}
expectTypeOf(of({ n: new Even() })).toEqualTypeOf<{ n: number }>();

// @ts-expect-error -- bounds of two types
h.Range(1, 'a');
// @ts-expect-error -- an unknown format
h.Format('link');
// @ts-expect-error -- a default of another type
h.Default(Number, 'a');
