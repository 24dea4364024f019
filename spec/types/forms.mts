import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

const order = h.Form({ items: [{ qty: Number }], note: h.Optional(String), news: Boolean });
type Order = { items: { qty: number }[]; news: boolean; note?: string | undefined };
type Input = h.InferInput<typeof order>;

expectTypeOf(of(order)).toEqualTypeOf<Order>();
expectTypeOf(of({ body: order })).toEqualTypeOf<{ body: Order }>();
expectTypeOf<FormData>().toExtend<Input>();
expectTypeOf<URLSearchParams>().toExtend<Input>();
expectTypeOf<{ 'items[0].qty': string }>().toExtend<Input>();
expectTypeOf<Order>().toExtend<Input>();
expectTypeOf<string>().not.toExtend<Input>();
expectTypeOf(of(h.Form([{ by: 'a', n: Number }, { by: 'b' }]))).toEqualTypeOf<
  { by: 'a'; n: number } | { by: 'b' }
>();

// Only a form with an async rule can give a promise.
export const atOnce = h.compile(order);
export const waiting = h.compile(
  h.Form({ name: h.RefineAsync(String, async (name) => name !== 'a') }),
);
expectTypeOf<
  Extract<ReturnType<(typeof atOnce)['~standard']['validate']>, Promise<unknown>>
>().toBeNever();
expectTypeOf<
  Extract<ReturnType<(typeof waiting)['~standard']['validate']>, Promise<unknown>>
>().not.toBeNever();

h.Form(
  h.Refine({ a: String, n: Number }, (form) => expectTypeOf(form).toEqualTypeOf<{ a: string }>(), {
    needs: ['a'],
  }),
);

expectTypeOf(of(h.Split(h.Integer))).toEqualTypeOf<number[]>();
expectTypeOf(of(h.Split(['a', 'b'], ' '))).toEqualTypeOf<('a' | 'b')[]>();
expectTypeOf(inputOf(h.Split(Number))).toEqualTypeOf<string | number[]>();
// @ts-expect-error A separator is text.
h.Split(String, /,/);

expectTypeOf(of(h.Fields({ size: Number, type: h.Optional(String) }))).toEqualTypeOf<{
  size: number;
  type?: string | undefined;
}>();
const image = h.Both(File, h.Fields({ size: h.Range(1, 1e6), type: /^image\// }));
expectTypeOf(of(image)).toEqualTypeOf<File>();
expectTypeOf(of(h.Form({ image: h.Optional(image) }))).toEqualTypeOf<{
  image?: File | undefined;
}>();
// @ts-expect-error A shape is a hash.
h.Fields('size');

// A field may have the name of a member of URLSearchParams.
export const sized = h.Form({ size: ['s', 'm'], sort: String });
expectTypeOf<URLSearchParams>().toExtend<h.InferInput<typeof sized>>();
expectTypeOf<FormData>().toExtend<h.InferInput<typeof sized>>();
export const listed: h.InferInput<ReturnType<typeof h.Form<readonly [StringConstructor]>>> =
  new FormData();
export const chosen: h.InferInput<ReturnType<typeof h.Form<readonly [{ a: 1 }, { b: 2 }]>>> =
  new FormData();
export const flat: Input = { 'items[0].qty': '1', news: 'on' };
export const words = h.Form(h.Dictionary(Number));
expectTypeOf<FormData>().toExtend<h.InferInput<typeof words>>();

// Form libraries read the errors' keys off every member of the input's union.
declare const input: Input;
expectTypeOf(input.items?.[0].qty).toEqualTypeOf<number | string | undefined>();

type Task = { done: boolean; subs: Task[] };
const task = h.template({ done: Boolean, subs: [h.Lazy<Task>(() => task)] });
expectTypeOf(h.compile(h.Form(task)).parse(input).subs).toEqualTypeOf<Task[]>();
