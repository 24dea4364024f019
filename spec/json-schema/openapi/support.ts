import { compile, fromOpenAPI, InvalidSchemaError } from '../../../lib';
import { deepFreeze, errorFrom } from '../../support/expectations';

export { NUMBER, record, STRING } from '../import/support';

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const content = (schema, type = 'application/json') => ({
  content: { [type]: { schema } },
});

/** An operation whose response is the one value, so that a test can tell which was found. */
export const answering = (value) => ({ responses: { 200: content({ const: value }) } });

/** The document, which must not be changed, as `fromOpenAPI` reads it. */
export const apiOf = (document, options?) =>
  fromOpenAPI(deepFreeze({ openapi: '3.0.3', ...document }), options);

export const componentOf = (schemas, options?, openapi = '3.0.3') =>
  apiOf({ openapi, components: { schemas } }, options).schema(Object.keys(schemas)[0]);

export const sourceOf = (template) => String(compile(template));

export function refusalOf(action) {
  const error = errorFrom(action);
  expect(error).toBeInstanceOf(InvalidSchemaError);
  return error.message;
}
