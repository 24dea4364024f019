// A user's library, whose exports have inferred types that its declaration file has to spell.
import {
  AllOf,
  ArrayOf,
  Both,
  Branded,
  Cast,
  compile,
  Compiler,
  Default,
  Describe,
  Dictionary,
  Either,
  Enum,
  ExactlyOne,
  Example,
  exampleOf,
  Fallback,
  Fields,
  Form,
  HashOf,
  HashPermitting,
  HashWith,
  InstanceOf,
  Lazy,
  Length,
  Like,
  Lowercased,
  MapOf,
  Maybe,
  Not,
  ObjectWith,
  omit,
  Optional,
  Patch,
  pick,
  Ref,
  Refine,
  RefineAsync,
  Renamed,
  Satisfying,
  SetOf,
  shapeOf,
  Split,
  template,
  Transform,
  Trimmed,
  Tuple,
  Using,
  Value,
  When,
  type Infer,
  type Options,
  type Template,
} from 'hashema';

type Shape = Record<string, Template>;

/** Each helper around a template that is not known yet. */
export const nodes = <const T extends Template>(t: T) => ({
  arrayOf: ArrayOf(t),
  both: Both(t, Length(1), t),
  cast: Cast(t),
  castHash: Cast({ list: [t], pair: Tuple([t, Number]), one: Optional(t) }),
  default: Default([t], [], { forNull: true }),
  describe: Describe(t, {}),
  dictionary: Dictionary(t),
  dictionaryKeys: Dictionary(Number, { keys: t }),
  either: Either(t, null),
  exactlyOne: ExactlyOne(t, null),
  example: Example(1, t),
  fields: Fields({ a: t }),
  form: Form({ a: t }),
  hashOf: HashOf({ a: t }, { rest: t, patterns: [[/a/, t]] }),
  hashPermitting: HashPermitting({ a: t }),
  hashWith: HashWith({ a: t }),
  lazy: Lazy(() => t),
  like: Like(t),
  likeHash: Like({ a: [t] }),
  mapOf: MapOf(t, t),
  maybe: Maybe(t),
  not: Not(t),
  optional: Optional(t),
  patch: Patch(t),
  patchHash: Patch({ a: { b: t } }),
  ref: Ref<T>('a'),
  refine: Refine(t, (value) => value !== null),
  refineAsync: RefineAsync({ a: t }, async (value) => value !== null),
  renamed: Renamed('b', t),
  satisfying: Satisfying((value): value is T => value === t),
  setOf: SetOf(t),
  split: Split(t),
  transform: Transform(t, (value) => [value]),
  tuple: Tuple([t, t], { rest: t, min: 1 }),
  using: Using({ cast: true, indifferentAccess: true, definitions: { t } }, [t]),
  value: Value(t),
  when: When(String, t, [t]),
  allOf: AllOf(t, String),
  branded: Branded('Name', t),
  fallback: Fallback(t, undefined as never),
  lowercased: Lowercased(t),
  trimmed: Trimmed(t),
  whenOnly: When(String, t),
  whenInBoth: Both({ a: String }, When(String, { a: t })),
});

export const hashes = <const T extends Shape>(shape: T) => ({
  hashOf: HashOf(shape, { rest: String }),
  hashPermitting: HashPermitting(shape),
  hashWith: HashWith(shape),
  both: Both(HashWith(shape), HashWith({ a: Transform(String, String) })),
  extending: HashOf({ id: Number }, { extends: [shape] }),
  extended: HashOf(shape, { extends: [{ id: Number }] }),
  patch: Patch(shape, { deep: false }),
  shapeOf: shapeOf(shape),
  shapeOfSchema: shapeOf(compile(shape)),
  pick: pick(shape),
  omit: omit(HashWith(shape)),
  spread: compile({ ...shape, id: Number }).parse(0),
});

export const lists = <const Ts extends readonly Template[]>(...ts: Ts) => ({
  both: Both(...ts),
  either: Either(...ts),
  exactlyOne: ExactlyOne(...ts),
  tuple: Tuple(ts),
  shortTuple: Tuple(ts, { min: 1 }),
  literal: compile(ts).parse(0),
});

export const entries = <const T extends Template, const O extends Options>(t: T, options: O) => ({
  schema: compile({ data: Optional(t) }, options),
  compiled: new Compiler(options).compile(t),
  parsed: compile({ a: { b: [{ c: Maybe(t) }] }, d: [t, null], e: new Map([[1, t]]) }).parse(0),
  result: compile(t).safeParse(0),
  later: compile(t).safeParseAsync(0),
  matches: compile({ a: Renamed('b', t) }, { cast: true }).matches,
  standard: compile(t)['~standard'],
  types: compile({ rows: [{ t }] }, options)['~standard'].types,
  validated: compile(t)['~standard'].validate(0),
  example: exampleOf({ a: t }),
  template: template({ a: t }),
});

export const instances = <C extends abstract new () => unknown>(type: C) => ({
  node: InstanceOf(type),
  parsed: compile({ type }).parse(0),
});
export const values = <E extends Record<string, string>>(members: E) => Enum(members);
export const members = <const K extends string>(key: K) => ObjectWith(key);
export const renamed = <const K extends string>(key: K) => exampleOf({ a: Renamed(key, 1) });
export const defaulted = <const O extends { forNull: boolean }>(o: O) => Default(1, 1, o);
export const page = <const T extends Template>(t: T, first: Infer<T>) =>
  [first, compile(t)] as const;

export type Json = null | number | Json[] | { [key: string]: Json };
export type Sum = number | ['+', Sum, Sum];
export type Tree = { size: number; children: Tree[] };
export type Chain = { size: number; next: Chain | null };
export const recursive = {
  json: Cast(Ref<Json>('json')),
  sum: Cast(Ref<Sum>('sum')),
  tree: Cast(Ref<Tree>('tree')),
  standard: compile(Ref<Tree>('tree'), { cast: true })['~standard'].types,
  patch: Patch(Ref<Chain>('chain')),
  loose: Using({ indifferentAccess: true }, Ref<Json>('json')),
};
