import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

const literal = h.template({
  id: Number,
  role: h.Default(['admin', 'guest'], 'guest'),
  bio: h.Optional(String),
});
const user = h.compile(literal);
type User = { id: number; role: 'admin' | 'guest'; bio?: string | undefined };
type UserInput = { id: number; role?: 'admin' | 'guest' | undefined; bio?: string | undefined };

// shapeOf, pick and omit
expectTypeOf(of(h.shapeOf(literal))).toEqualTypeOf<User>();
expectTypeOf(of(h.shapeOf(user))).toEqualTypeOf<User>();
expectTypeOf(inputOf(h.shapeOf(user))).toEqualTypeOf<UserInput>();
expectTypeOf(of(h.shapeOf(h.HashWith(literal)))).toEqualTypeOf<User>();
expectTypeOf(inputOf(h.shapeOf(h.Describe(h.HashWith(literal), {})))).toEqualTypeOf<UserInput>();
expectTypeOf(inputOf(h.shapeOf(h.HashPermitting({ a: 1 })))).toEqualTypeOf<{ a?: 1 | undefined }>();
expectTypeOf(inputOf(h.shapeOf(h.Cast({ a: Number })))).toEqualTypeOf<{ a: number | string }>();
expectTypeOf(of({ ...h.pick(user, 'id'), a: 1 })).toEqualTypeOf<{ id: number; a: 1 }>();
expectTypeOf(of(h.pick({ a: [1, 2], b: String }, 'a'))).toEqualTypeOf<{ a: 1 | 2 }>();
expectTypeOf(of(h.omit(user, 'id', 'role'))).toEqualTypeOf<{ bio?: string | undefined }>();
expectTypeOf(of(h.omit(user))).toEqualTypeOf<User>();
expectTypeOf(h.compile(h.pick(user, 'id')).parse(0)).toEqualTypeOf<{ id: number }>();
// @ts-expect-error: an unknown key
h.pick(user, 'name');
// @ts-expect-error: an unknown key
h.omit(literal, 'name');
// @ts-expect-error: an open hash has no more keys to pick than an exact one
h.pick(h.HashWith(literal), 'name');

const renamed = h.compile({ id: h.Renamed('user_id', h.Default(Number, 1)), name: String });
expectTypeOf(of(h.pick(renamed, 'id'))).toEqualTypeOf<{ id: number }>();
expectTypeOf(inputOf(h.pick(renamed, 'id'))).toEqualTypeOf<{ user_id?: number | undefined }>();
expectTypeOf(inputOf(h.Patch(renamed)).user_id).toEqualTypeOf<number | undefined>();
const twice = h.pick(h.compile({ a: h.Renamed('x', 1), b: h.Renamed('y', 2) }), 'a');
expectTypeOf(of(twice)).toEqualTypeOf<{ a: 1 }>();
expectTypeOf({ x: 1 }).toExtend<h.InferInput<typeof twice>>();

// extends
const admin = h.HashOf({ role: 'admin' }, { extends: [user, { id: String }] });
expectTypeOf(of(admin)).toEqualTypeOf<{ id: string; role: 'admin'; bio?: string | undefined }>();
expectTypeOf(of(h.HashOf({}, { extends: [h.Ref<User>('user')] }))).toEqualTypeOf<User>();
expectTypeOf(of(h.HashOf({ a: 1 }, { extends: [h.Ref('user')] }))).toEqualTypeOf<{ a: 1 }>();

// Patch
type Some = { n?: number | undefined };
expectTypeOf(of(h.Patch(user))).toEqualTypeOf<{
  id?: number | undefined;
  role?: 'admin' | 'guest' | undefined;
  bio?: string | undefined;
}>();
const nested = h.template({
  hash: { n: Number },
  maybe: h.Maybe({ n: Number }),
  list: [{ n: Number }],
  either: h.Either({ n: Number }, { s: String }),
  byName: h.Dictionary({ n: Number }),
  date: Date,
  set: h.SetOf({ n: Number }),
});
type Nested = {
  hash?: Some | undefined;
  maybe?: Some | null | undefined;
  list?: { n: number }[] | undefined;
  either?: { n: number } | { s: string } | undefined;
  byName?: Record<string, Some> | undefined;
  date?: Date | undefined;
  set?: Set<{ n: number }> | undefined;
};
expectTypeOf(of(h.Patch(nested))).toEqualTypeOf<Nested>();
expectTypeOf(inputOf(h.Patch(h.compile(nested)))).toEqualTypeOf<Nested>();
expectTypeOf(of(h.Patch(nested, { deep: false })).hash).toEqualTypeOf<{ n: number } | undefined>();
expectTypeOf(of(h.Patch({ a: [{ n: Number }, null] })).a).toEqualTypeOf<
  { n: number } | null | undefined
>();
expectTypeOf(of(h.Patch(h.Maybe({ n: Number })))).toEqualTypeOf<Some | null>();
expectTypeOf(of(h.Patch(h.HashWith({ n: Number }))).n).toEqualTypeOf<number | undefined>();
expectTypeOf(of(h.Patch(h.HashWith({ n: Number }))).other).toBeUnknown();
expectTypeOf(of({ a: h.Patch(h.Default({ n: Number }, { n: 1 })) })).toEqualTypeOf<{
  a?: Some | undefined;
}>();

const transformed = h.Patch({ a: h.Transform(String, (text) => ({ text })) });
expectTypeOf(of(transformed).a).toEqualTypeOf<{ text: string } | undefined>();
export const casting = h.Patch(h.compile({ a: h.Maybe({ n: Number }) }, { cast: true }));
expectTypeOf({ a: {} }).toExtend<h.InferInput<typeof casting>>();

const formPatch = h.Patch(h.Form({ n: Number }));
expectTypeOf(of(formPatch)).toEqualTypeOf<Some>();
expectTypeOf<URLSearchParams>().toExtend<h.InferInput<typeof formPatch>>();

interface Tree {
  name: string;
  parent: Tree | null;
  children: Tree[];
}
const tree: h.RequiredNode<Tree> = h.Lazy<Tree>(() => ({
  name: String,
  parent: h.Maybe(tree),
  children: [tree],
}));
const treePatch = h.compile(h.Patch(tree), { cast: true }).parse(0);
expectTypeOf(treePatch.parent?.parent?.name).toEqualTypeOf<string | undefined>();
expectTypeOf(treePatch.parent?.children).toEqualTypeOf<Tree[] | undefined>();
expectTypeOf({ parent: { parent: {} } }).toExtend<typeof treePatch>();

// An absent key may be written as undefined, under exactOptionalPropertyTypes too.
export const [patch, some] = [h.Patch({ a: { n: Number } }), h.HashPermitting({ n: Number })];
export const cleared: [h.InferInput<typeof patch>, h.InferInput<typeof some>] = [
  { a: { n: undefined } },
  { n: undefined },
];

// An async rule stays visible in the type.
const waiting = h.RefineAsync(String, async () => true);
declare function waits<const T extends h.Template>(
  template: T,
): h.IfWaits<h.WaitsOf<T>, true, false>;
expectTypeOf(waits(h.Patch({ a: waiting }))).toEqualTypeOf<true>();
expectTypeOf(waits(h.shapeOf(h.compile({ a: waiting })))).toEqualTypeOf<true>();
expectTypeOf(waits(h.HashOf({}, { extends: [{ a: waiting }] }))).toEqualTypeOf<true>();
expectTypeOf(waits([h.SetOf(waiting)])).toEqualTypeOf<true>();
expectTypeOf(waits(h.MapOf(String, waiting))).toEqualTypeOf<true>();
expectTypeOf(waits(h.Patch(h.shapeOf(user)))).toEqualTypeOf<false>();

// Enum, SetOf, MapOf and Tuple
enum Level {
  Low,
  High,
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
expectTypeOf(of(h.Enum(Level))).toEqualTypeOf<Level>();
expectTypeOf(of(h.Enum(Colour))).toEqualTypeOf<Colour>();
expectTypeOf(of(h.Enum({ a: 1, b: 'b' }))).toEqualTypeOf<1 | 'b'>();
// @ts-expect-error: a member is a primitive
h.Enum({ a: String });
expectTypeOf(of(h.SetOf([1, 2]))).toEqualTypeOf<Set<1 | 2>>();
expectTypeOf(inputOf(h.SetOf(h.Cast(Number)))).toEqualTypeOf<Set<number | string>>();
expectTypeOf(of(h.MapOf(String, { n: Number }))).toEqualTypeOf<Map<string, { n: number }>>();
expectTypeOf(inputOf(h.MapOf(h.Cast(Number), 1))).toEqualTypeOf<Map<number | string, 1>>();
expectTypeOf(of(h.Tuple([String, Number], { min: 1 }))).toEqualTypeOf<[string, number?]>();
expectTypeOf(of(h.Tuple([String], { min: 0, rest: 1 }))).toEqualTypeOf<[string?, ...1[]]>();
expectTypeOf(of(h.Tuple([String], { min: 1 }))).toEqualTypeOf<[string]>();

// The keys of a template of unknown type are only checked at run time.
const imported = h.fromJSONSchema({});
expectTypeOf(of(h.pick(imported, 'a'))).toEqualTypeOf<{ a?: unknown }>();
expectTypeOf(of(h.omit(imported, 'a'))['b']).toBeUnknown();
// @ts-expect-error -- a type argument says which keys there are
h.pick(h.fromJSONSchema<{ a: 1 }>({}), 'b');

// `pick` and `omit` apply to each alternative.
const pets = h.template([
  { id: Number, pet: 'cat', lives: Number },
  { id: Number, pet: 'dog' },
]);
const _newPet = h.omit(pets, 'id');
expectTypeOf<h.Infer<typeof _newPet>>().toEqualTypeOf<
  { pet: 'cat'; lives: number } | { pet: 'dog' }
>();
const _petLives = h.pick(h.compile(pets), 'pet', 'lives');
expectTypeOf<h.InferInput<typeof _petLives>>().toEqualTypeOf<h.Infer<typeof _newPet>>();
// @ts-expect-error No alternative has this key.
h.omit(pets, 'fins');

// A rule's message may be a function of the mismatch.
h.Refine(Number, (n) => n > 0, { message: ({ path }) => path.toUpperCase() });
h.compile(Array.from([String, Number], h.Maybe));
// @ts-expect-error Only `Array.from` may pass a second argument.
h.Optional(Number, 0);
