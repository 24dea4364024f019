// Wherever the run time takes undefined for "not given", so do the types.
import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function unset<Options>(): Record<keyof NonNullable<Options>, undefined>;

h.compile(String, unset<h.Options>());
new h.Compiler(unset<h.Options>());
new h.Validator(1, Number, unset<h.Options>());
h.assertConforms(1, Number, unset<h.Options>());
h.Using(unset<h.ScopedOptions>(), String);
h.ArrayOf(String, unset<h.ArrayOptions>());
h.Tuple([String], unset<h.TupleOptions>());
h.HashOf({}, unset<h.HashOptions>());
h.Dictionary(String, { keys: undefined });
h.Default(String, '', unset<h.DefaultOptions>());
h.Patch({}, unset<h.PatchOptions>());
h.Refine({}, () => true, unset<h.RefineOptions>());
h.Describe(String, unset<h.Notes>());
h.Range(1, 2, unset<h.RangeOptions>());
h.toJSONSchema(String, unset<Parameters<typeof h.toJSONSchema>[1]>());
h.fromJSONSchema({}, unset<Parameters<typeof h.fromJSONSchema>[1]>());
h.toSource(String, unset<Parameters<typeof h.toSource>[1]>());
h.inferTemplate([1], unset<h.InferOptions>());
h.annotate(1, [], unset<Parameters<typeof h.annotate>[2]>());
h.report([], unset<Parameters<typeof h.report>[1]>());
unset<h.Structure>() satisfies h.Structure;
unset<h.Problem>() satisfies h.Problem;

// An option that may be undefined infers as either.
declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare const maybe: { min: 1 | undefined; patterns: [RegExp, NumberConstructor][] | undefined };
expectTypeOf(of(h.Dictionary(1, { keys: undefined }))).toEqualTypeOf<Record<string, 1>>();
expectTypeOf(of(h.Tuple([1, 2], { min: undefined }))).toEqualTypeOf<[1, 2]>();
expectTypeOf<[1]>().toExtend<h.Infer<ReturnType<typeof h.Tuple<[1, 2], typeof maybe>>>>();
expectTypeOf(of(h.HashOf({}, { patterns: maybe.patterns })).other).toBeNumber();
