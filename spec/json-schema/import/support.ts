import { compile, fromJSONSchema, InvalidSchemaError } from '../../../lib';
import { accepts, deepFreeze, errorFrom, rejects } from '../../support/expectations';

export const STRING = { type: 'string' };
export const NUMBER = { type: 'number' };

export const ref = (name) => ({ $ref: `#/$defs/${name}` });

/** An object schema whose every property is required. */
export const record = (properties, more = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
});

/** The schema, which the import must not change, takes these values and refuses those. */
export function judges(json, good, bad, options?) {
  const template = fromJSONSchema(deepFreeze(json), options);
  if (good.length) accepts(template, good);
  if (bad.length) rejects(template, bad);
}

export const sourceOf = (json, options?) => String(compile(fromJSONSchema(json, options)));

/** The message with which the import is refused. */
export function refusalOf(json, options?) {
  const error = errorFrom(() => fromJSONSchema(json, options));
  expect(error).toBeInstanceOf(InvalidSchemaError);
  return error.message;
}
