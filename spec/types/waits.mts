import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';
import * as z from 'zod';

type MayWait<S extends StandardSchemaV1> =
  Extract<ReturnType<S['~standard']['validate']>, Promise<unknown>> extends never ? false : true;
declare function mayWait<const T extends h.Template>(template: T): MayWait<h.SchemaFor<T>>;

/** The answer for a template in each place where one can stand. */
function everywhere<const T extends h.Template>(rule: T) {
  return [
    rule,
    { a: [{ b: [null, rule] }] },
    { a: rule, untyped: JSON.parse('') },
    new Map([['a', rule]]),
    h.compile({ a: rule }),
    h.Optional(rule),
    h.Maybe(rule),
    h.Default([rule], []),
    h.Describe(rule, {}),
    h.Example(1, rule),
    h.Renamed('a', rule),
    h.Transform(rule, String),
    h.Cast(rule),
    h.Using({}, rule),
    h.Using({ definitions: { rule } }, h.Ref('rule')),
    h.compile(h.Ref('rule'), { definitions: { rule } }),
    h.Lazy(() => rule),
    h.Either(1, rule),
    h.Both(String, rule),
    h.When(String, rule),
    h.When(String, 1, rule),
    h.ArrayOf(rule),
    h.Tuple([1, rule]),
    h.Tuple([1], { rest: rule }),
    h.HashOf({ a: rule }),
    h.HashOf({}, { rest: rule }),
    h.HashOf({}, { patterns: [[/a/, rule]] }),
    h.HashWith({ a: rule }),
    h.HashPermitting({ a: rule }),
    h.Dictionary(rule),
    h.Like({ a: rule }),
    h.Refine(rule, () => true),
    h.Form({ a: rule }),
    h.Split(rule),
    h.SetOf(rule),
    h.MapOf(String, rule),
    h.Patch({ a: rule }),
    h.shapeOf(h.compile({ a: rule })),
    h.HashOf({}, { extends: [{ a: rule }] }),
    h.Fields({ a: rule }),
  ] as const;
}
type Answers<Ts> = { [K in keyof Ts]: MayWait<h.SchemaFor<Ts[K]>> };

declare const rule: h.SchemaNode<string, string, 'required', true>;
const [_waiting, _prompt] = [everywhere(rule), everywhere(h.Format('email'))];
expectTypeOf<Answers<typeof _waiting>[number]>().toEqualTypeOf<true>();
expectTypeOf<Answers<typeof _prompt>[number]>().toEqualTypeOf<false>();

type Nested<T, Levels extends unknown[] = []> = Levels['length'] extends 40
  ? T
  : Nested<{ a: [T] }, [...Levels, 0]>;
expectTypeOf<
  MayWait<h.Schema<1, 1, 'required', h.WaitsOf<Nested<typeof rule>>>>
>().toEqualTypeOf<true>();

type Circular<Leaf> = { leaf: Leaf; left: [Circular<Leaf>]; right: [null, Circular<Leaf>] };
declare const circular: Circular<typeof rule>;
declare const promptCircular: Circular<StringConstructor>;
declare const unknown: h.Template;
expectTypeOf(mayWait(circular)).toEqualTypeOf<true>();
expectTypeOf(mayWait(promptCircular)).toEqualTypeOf<false>();
expectTypeOf(mayWait(unknown)).toEqualTypeOf<false>();
expectTypeOf(mayWait({ a: z.string(), b: h.Transform(String, Number) })).toEqualTypeOf<false>();
expectTypeOf(mayWait(h.Lazy<string, string, true>(() => rule))).toEqualTypeOf<true>();

const waiting = h.compile({ name: h.RefineAsync(String, async (name) => name !== '') });
waiting satisfies h.SchemaOf<{ name: string }>;
waiting satisfies h.Schema<{ name: string }>;
waiting satisfies StandardSchemaV1<{ name: string }>;
// @ts-expect-error -- it may be a promise
void waiting['~standard'].validate(0).issues;
void (await waiting['~standard'].validate(0, { libraryOptions: {} })).issues;
void h.compile(String)['~standard'].validate(0, {}).issues;

// SchemaOf fixes the output alone.
declare function read<T>(schema: h.SchemaOf<T>): T;
expectTypeOf(read(waiting)).toEqualTypeOf<{ name: string }>();
expectTypeOf(read(h.compile({ n: h.Default(Number, 1) }, { cast: true }))).toEqualTypeOf<{
  n: number;
}>();
h.compile(h.Transform(String, Number)) satisfies h.SchemaOf<number>;
// @ts-expect-error -- another output
h.compile(h.Transform(String, Number)) satisfies h.SchemaOf<string>;
// @ts-expect-error -- Schema fixes the input too
h.compile(h.Transform(String, Number)) satisfies h.Schema<number>;
declare const counted: h.SchemaOf<number>;
expectTypeOf(h.compile({ counted }).parse(0)).toEqualTypeOf<{ counted: number }>();
