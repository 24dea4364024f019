import { expectTypeOf } from 'expect-type';
import { compile, fromOpenAPI, toModule, toSource } from 'hashema';

interface Pet {
  name: string;
}

declare const response: Response;
const api = fromOpenAPI({}, { strict: true, exact: true, defaults: true, notes: false });
const contentType = response.headers.get('content-type');

// What a template matches is unknown, unless a type argument says.
expectTypeOf(compile(api.response('GET', '/pets/7', response.status)).parse(1)).toBeUnknown();
expectTypeOf(compile(api.schemas().Pet).parse(1)).toBeUnknown();

const pet = api.response<Pet>('GET', new URL(response.url), '2XX', { contentType });
expectTypeOf(compile({ pets: [pet] }).parse(1)).toEqualTypeOf<{ pets: Pet[] }>();
expectTypeOf(compile(api.request<Pet>('POST', '/pets')).parse(1)).toEqualTypeOf<Pet>();
expectTypeOf(
  compile(api.schema<Pet>('Pet', { direction: 'request' })).parse(1),
).toEqualTypeOf<Pet>();

expectTypeOf(toModule(api.schemas(), { language: 'ts' })).toBeString();
expectTypeOf(toSource(pet, { language: 'ts' })).toBeString();

// @ts-expect-error A response needs a status.
api.response('GET', '/pets/7');
// @ts-expect-error There is no such direction.
api.schema('Pet', { direction: 'both' });
// @ts-expect-error There is no such option.
fromOpenAPI({}, { extraKeys: 'strip' });
// @ts-expect-error There is no such language.
toModule({ pet }, { language: 'flow' });
