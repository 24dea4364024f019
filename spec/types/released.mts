// Programs in the style of 0.1.0, which know nothing of a fourth type parameter.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

export function plain<const T extends h.Template>(
  template: T,
): h.Schema<h.Infer<T>, h.InferInput<T>> {
  return h.compile(template);
}
export function named<const T extends h.Template>(template: T): h.SchemaFor<T> {
  return h.compile(template);
}
export function described<const T extends h.Template>(template: T): h.NodeOf<T> {
  return h.Describe(template, {});
}
export function twice<const T extends h.Template>(template: T): h.NodeOf<T, h.Presence> {
  return h.Describe(h.Example(1, template), {});
}
export function optional<const T extends h.Template>(
  template: T,
): h.SchemaNode<h.Infer<T> | undefined, h.InferInput<T> | undefined, 'optional'> {
  return h.Optional(template);
}
export function list<const T extends h.Template>(
  template: T,
): h.RequiredNode<h.Infer<T>[], h.InferInput<T>[]> {
  return h.ArrayOf(template);
}
export function parse<const T extends h.Template>(template: T, value: unknown): h.Infer<T> {
  const result = h.compile(template)['~standard'].validate(value);
  if (result.issues) throw new Error(result.issues[0].message);
  return result.value;
}
export function items<const T extends h.Template>(item: T, value: unknown): h.Infer<T>[] {
  const page = h.compile({ total: Number, items: h.ArrayOf(item) });
  if (page.matches(value)) value.total.toFixed();
  return page.parse(value).items;
}
export function data<const T extends h.Template>(template: T, value: unknown): number {
  const envelope = h.compile({ id: Number, data: template });
  return envelope.matches(value)
    ? Object.keys(value).length
    : Object.keys(envelope.parse(value)).length;
}
export function enveloped<const T extends h.Template>(template: T): h.SchemaFor<{ data: T }> {
  return h.compile({ data: template });
}
export function issuesOf<T>(schema: h.Schema<T>): number | undefined {
  return schema['~standard'].validate(0).issues?.length;
}

expectTypeOf(h.compile(String)).toEqualTypeOf<h.Schema<string, string, 'required'>>();
expectTypeOf(h.ArrayOf(String)).toEqualTypeOf<h.RequiredNode<string[]>>();
expectTypeOf(h.Optional(1)).toEqualTypeOf<h.SchemaNode<1 | undefined, 1 | undefined, 'optional'>>();
h.Format('email') satisfies h.NodeOf<StringConstructor>;
const trimmed = h.Transform(String, (text) => text.trim());
trimmed satisfies h.RequiredNode<string>;
h.Format('email') satisfies typeof trimmed;
h.compile(String) satisfies h.SchemaFor<typeof trimmed>;
new h.Compiler() satisfies h.Compiler;
export const schemas: h.Schema[] = [h.compile(String), h.compile({ trimmed })];

// Helpers as callbacks.
const templates = [String, Number];
type Scalar = string | number;
declare function each<T>(nodes: T[]): h.Infer<T>;
expectTypeOf(each(templates.map(h.Optional))).toEqualTypeOf<Scalar | undefined>();
expectTypeOf(each(templates.map(h.Maybe))).toEqualTypeOf<Scalar | null>();
expectTypeOf(each(templates.map(h.Cast))).toEqualTypeOf<Scalar>();
expectTypeOf(each(templates.map(h.template))).toEqualTypeOf<Scalar>();
expectTypeOf(each(templates.map(h.Not))).toBeUnknown();
expectTypeOf(each(templates.map(h.exampleOf))).toEqualTypeOf<Scalar>();
expectTypeOf(each([1, 2].map(h.Value))).toBeNumber();
expectTypeOf(each([1, 2].map(h.Like))).toBeNumber();
expectTypeOf(each([1n].map(h.MultipleOf))).toBeBigInt();
expectTypeOf(each([Date].map(h.InstanceOf))).toEqualTypeOf<Date>();
expectTypeOf(each(['a'].map(h.Ref<Date>))).toEqualTypeOf<Date>();
expectTypeOf(each((['email'] as const).map(h.Format))).toBeString();
expectTypeOf(each([{ a: String }].map(h.HashWith)).a).toBeString();
expectTypeOf(each([{ a: String }].map(h.HashPermitting)).a).toEqualTypeOf<string | undefined>();
expectTypeOf(each([() => String].map(h.Lazy))).toBeUnknown();

/** Overrides each member, and uses each of what it is handed. */
class Own<T> extends h.Schema<h.Infer<T>, h.InferInput<T>, 'required'> {
  override converts = true;
  override weight = 2;
  override readonly parse = (value: unknown) => value as h.Infer<T>;

  constructor(
    readonly template: T,
    readonly inner: h.SchemaNode = h.Anything,
  ) {
    super();
  }
  override get presence(): h.Presence {
    return this.inner.presence;
  }
  override get peers(): readonly h.SchemaNode[] {
    return [this.inner, ...this.inner.peers];
  }
  override get castKinds(): readonly string[] {
    return this.inner.castKinds;
  }
  override get '~standard'() {
    return super['~standard'];
  }
  override compile(context: h.CompileContext): h.SchemaNode {
    const { options } = context;
    if (options.rules.length > options.maxDepth) context.fail(`${context.place} ${context.scopes}`);
    context.watch(this);
    context.afterwards(() => context.compileFrom(1, []));
    return new Own(
      this.template,
      context.fork({ ...options, cast: true }).compile(this.template, 0),
    );
  }
  override check(value: unknown, walk: h.Walk): boolean {
    return walk.accepts(this.inner, value) && walk.check(this.inner, value, 0);
  }
  override evaluate(value: unknown, walk: h.Walk): unknown {
    const { building, explaining, depth, steps, failures, casts, limits, findings } = walk;
    Object.assign(
      [walk.memo],
      [findings?.mismatches[0].path, findings?.trail, findings?.firstOnly],
    );
    [walk.building, walk.explaining, walk.depth] = [building, explaining, depth];
    [walk.steps, walk.failures, walk.casts] = [steps, failures, casts];
    if (findings)
      findings.reword = (mismatch) => ({ ...mismatch, message: `${findings.truncated}` });
    walk.memo.run((part, _depth, inner) => inner.attempt(this.inner, part), value, depth, walk);
    walk.enter(value, limits.maxDepth);
    walk.report(this, value, { code: 'own', at: [1], claim: 'c', note: 'n', reason: 1 }, failures);
    if (walk.attempt(this.inner, value) === h.INVALID) return walk.fail(this, value);
    if (walk.settled(this, walk.call(this, String, value))) walk.abort(this, 'no');
    return walk.evaluate(this.inner, value, 0);
  }
  override mismatchCode(): h.MismatchCode {
    return 'own';
  }
  override source(print: h.Print): string {
    return print(this.inner);
  }
  override emit(code: h.CodeWriter, value: string): string {
    if (code.converts || code.plain)
      return code.interpret(this, value, true) + code.share(this, value);
    return code.routine(
      this,
      value,
      () => code.enter + code.constant(code.limits) + code.check(this.inner, 'v'),
    );
  }
  override jsonSchema(json: h.JSONWriter): h.JSONSchema {
    return json.hash({ keys: ['a'], nodes: [this.inner], extraKeys: 'reject' });
  }
  override example(make: h.ExampleMaker): unknown {
    return make.of(this.inner);
  }
  override toString(): string {
    return 'Own';
  }
}
export const own = <const T extends h.Template>(template: T): h.NodeOf<T, 'required'> =>
  new Own(template);
export const ownSchema = <const T extends h.Template>(
  template: T,
): h.Schema<h.Infer<T>, h.InferInput<T>> => new Own(template);
new Own(String) satisfies h.SchemaFor<StringConstructor>;
new Own(String) satisfies h.SchemaFor<typeof trimmed>;

// `validate` as a callback, and the options of a context as complete ones.
[1, 'a'].map(h.compile(Number)['~standard'].validate);
Array.from([1], h.compile(Number)['~standard'].validate);
export const optionsOf = (context: h.CompileContext): Required<h.Options> => context.options;

// A schema of a template that is not known yet is a Standard Schema of its types.
export function standard<const T extends h.Template>(
  template: T,
): StandardSchemaV1<h.InferInput<T>, h.Infer<T>> {
  return h.compile(template);
}
export const asStandard = <O, I>(schema: h.Schema<O, I>): StandardSchemaV1<I, O> => schema;
export const orNull = <const T extends h.Template>(
  template: T,
): h.RequiredNode<h.Infer<T> | null, h.InferInput<T> | null> => h.When(String, template, null);
export const orDefault = <const T extends h.Template>(template: T, value: never): h.Infer<T> =>
  h.compile({ a: h.Default(template, value) }).parse({}).a;
export const some = <const T extends h.ShapeTemplate>(
  shape: T,
): h.RequiredNode<Partial<h.HashShape<T, 'output'>>, unknown> => h.HashPermitting(shape);
