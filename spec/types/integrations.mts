import { sValidator } from '@hono/standard-validator';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import { expectTypeOf } from 'expect-type';
import { compile, Default, Integer } from 'hashema';
import { Hono } from 'hono';
import * as v from 'valibot';
import * as z from 'zod';

const foreign = compile({
  z: z.string().transform(Number),
  v: v.array(v.string()),
  a: type({ n: 'number' }),
});
expectTypeOf(foreign.parse(0)).toEqualTypeOf<{ z: number; v: string[]; a: { n: number } }>();

const query = compile({ page: Default(Integer, 1) }, { cast: true });
query satisfies StandardSchemaV1 & StandardJSONSchemaV1;
expectTypeOf<StandardSchemaV1.InferOutput<typeof query>>().toEqualTypeOf<{ page: number }>();
expectTypeOf<StandardSchemaV1.InferInput<typeof query>>().toEqualTypeOf<{
  page?: number | string | undefined;
}>();

new Hono().post(
  '/',
  sValidator('query', query),
  sValidator('json', compile({ tags: [String] })),
  (c) => {
    expectTypeOf(c.req.valid('query')).toEqualTypeOf<{ page: number }>();
    expectTypeOf(c.req.valid('json')).toEqualTypeOf<{ tags: string[] }>();
    return c.text('');
  },
);
