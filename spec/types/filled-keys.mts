// A key that is always in the output is not optional there.
import { expectTypeOf } from 'expect-type';
import * as h from 'hashema';

declare function of<const T extends h.Template>(template: T): h.Infer<T>;
declare function inputOf<const T extends h.Template>(template: T): h.InferInput<T>;

const note = h.Transform(h.Optional(String), (text) => text ?? '');
const filled = h.template({
  note,
  described: h.Describe(note, {}),
  compiled: h.compile(note),
  orNull: h.Transform(h.Optional(String), (text) => text ?? null),
  both: h.Both(h.Optional(String), h.Default(String, '')),
  trimmed: h.Transform(h.Optional(String), (text) => text?.trim()),
  optional: h.Optional(note),
});
expectTypeOf(of(filled)).toEqualTypeOf<{
  note: string;
  described: string;
  compiled: string;
  orNull: string | null;
  both: string;
  trimmed?: string | undefined;
  optional?: string | undefined;
}>();
expectTypeOf<Record<never, never>>().toExtend<h.InferInput<typeof filled>>();
expectTypeOf(of(h.Patch({ note }))).toEqualTypeOf<{ note?: string | undefined }>();

const query = h.HashPermitting({ q: String, page: h.Default(Number, 1), note, on: h.Optional(1) });
expectTypeOf(of(query)).toEqualTypeOf<{
  q?: string;
  page: number;
  note: string;
  on?: 1 | undefined;
}>();
expectTypeOf(of(h.shapeOf(query))).toEqualTypeOf<{
  q?: string | undefined;
  page: number;
  note: string;
  on?: 1 | undefined;
}>();
expectTypeOf(of(h.pick(query, 'page'))).toEqualTypeOf<{ page: number }>();
expectTypeOf(inputOf(h.pick(query, 'page'))).toEqualTypeOf<{ page?: number | undefined }>();
expectTypeOf(of(h.HashPermitting({ n: h.Renamed('N', h.Default(1, 1)) }))).toEqualTypeOf<{
  n: 1;
}>();

// An annotation that says nothing of filling leaves the key as it was.
declare const unsaid: h.Schema<number>;
declare const optional: h.Schema<number, number, 'optional'>;
expectTypeOf(of(h.HashPermitting({ unsaid }))).toEqualTypeOf<{ unsaid?: number }>();
expectTypeOf(of({ optional })).toEqualTypeOf<{ optional?: number }>();
