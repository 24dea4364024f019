import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf } from 'expect-type';
import * as main from 'hashema';
import { en } from 'hashema/messages';
import * as mini from 'hashema/mini';

const small = mini.compile(
  {
    id: mini.Integer,
    tags: mini.Default(mini.ArrayOf(['a', 'b'], { max: 2 }), []),
    note: mini.Optional(String),
  },
  { cast: true, messages: en },
);
export const large = main.compile(
  {
    id: main.Integer,
    tags: main.Default(main.ArrayOf(['a', 'b'], { max: 2 }), []),
    note: main.Optional(String),
  },
  { cast: true, messages: en },
);

expectTypeOf(small.parse(0)).toEqualTypeOf<{
  id: number;
  tags: ('a' | 'b')[];
  note?: string | undefined;
}>();
expectTypeOf<mini.Infer<typeof small>>().toEqualTypeOf<main.Infer<typeof large>>();
expectTypeOf<mini.InferInput<typeof small>>().toEqualTypeOf<main.InferInput<typeof large>>();
expectTypeOf(small).toExtend<StandardSchemaV1<unknown, mini.Infer<typeof small>>>();
expectTypeOf(mini.compile([small]).parse(0)).toEqualTypeOf<mini.Infer<typeof small>[]>();

expectTypeOf(small).toExtend<mini.SchemaOf<mini.Infer<typeof small>>>();

declare const values: unknown[];
expectTypeOf(values.filter(mini.compile(String).matches)).toEqualTypeOf<string[]>();

// @ts-expect-error: only the main entry point has this option
mini.compile({}, { indifferentAccess: true });
// @ts-expect-error: and this one
mini.ArrayOf(String, { unique: true });
// @ts-expect-error: and this method
void small.parseAsync;
// @ts-expect-error: and this exporter
void small['~standard'].jsonSchema;
