// It sees the library through its declaration file alone.
import { expectTypeOf } from 'expect-type';
import { compile, Optional, Renamed, type Infer, type InferInput, type SchemaNode } from 'hashema';
import { entries, hashes, lists, nodes, recursive, renamed } from './out/declared-library.mjs';

const _made = nodes(Number);
type Outputs = Infer<typeof _made>;
expectTypeOf<
  Pick<
    Outputs,
    'cast' | 'dictionary' | 'hashWith' | 'like' | 'optional' | 'transform' | 'tuple' | 'when'
  >
>().toEqualTypeOf<{
  cast: number;
  dictionary: Record<string, number>;
  hashWith: { a: number; [key: string]: unknown };
  like: number;
  optional?: number | undefined;
  transform: number[];
  tuple: [number, number?, ...number[]];
  when: number | number[];
}>();
expectTypeOf<InferInput<typeof _made>['b']>().toBeNumber();
expectTypeOf<InferInput<typeof _made.cast>>().toEqualTypeOf<number | string>();
expectTypeOf(compile(nodes(String).both).parse(0)).toBeString();
expectTypeOf(hashes({ a: Optional(String) }).spread).toEqualTypeOf<{
  a?: string | undefined;
  id: number;
}>();
expectTypeOf(compile(lists(String, 1).tuple).parse(0)).toEqualTypeOf<[string, 1]>();
expectTypeOf(entries(String, {}).parsed.a.b[0].c).toEqualTypeOf<string | null>();
expectTypeOf(entries(Renamed('b', 1), {}).example).toEqualTypeOf<{ b: 1 }>();
expectTypeOf(renamed('key')).toEqualTypeOf<{ key: 1 }>();

declare const rule: SchemaNode<string, string, 'required', true>;
void entries(String, {}).validated.issues;
// @ts-expect-error -- it may be a promise
void entries(rule, {}).validated.issues;

expectTypeOf<{ a: ['1'] }>().toExtend<InferInput<typeof recursive.json>>();
expectTypeOf<{ a: [[true]] }>().not.toExtend<InferInput<typeof recursive.json>>();
