import { expectTypeOf } from 'expect-type';
import { compile, toJSONSchemas, type JSONSchema } from 'hashema';

const pet = { name: String };
const schemas = toJSONSchemas({ Pet: pet, Owner: compile({ pet }) }, { target: 'openapi-3.1' });

expectTypeOf(schemas.Pet).toEqualTypeOf<JSONSchema>();
expectTypeOf(schemas).toExtend<Record<string, JSONSchema>>();

// @ts-expect-error There is no such target.
toJSONSchemas({ Pet: pet }, { target: 'draft-04' });
