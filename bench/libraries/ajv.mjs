import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { parsed } from '../workloads.mjs';
import * as typebox from './typebox.mjs';

export { words } from '../json-words.mjs';

const ajv = addFormats(new Ajv({ discriminator: true }));

// TypeBox's schemas are JSON Schema. The union is respelled so that Ajv can switch on its tag.
export const build = {
  ...typebox.build,
  union: () => ({
    type: 'object',
    discriminator: { propertyName: 'type' },
    oneOf: typebox.build.union().anyOf,
  }),
};

export const matcher = (schema) => ajv.compile(parsed(schema));

export function explainer(schema) {
  const validate = matcher(schema);
  return (value) => (validate(value) ? undefined : ajv.errorsText(validate.errors));
}

/** Ajv has no `~standard`. Its errors stand for the issues as they are, with no path split up. */
export function lister(schema) {
  const validate = addFormats(new Ajv({ allErrors: true })).compile(parsed(schema));
  return (value) => (validate(value) ? undefined : validate.errors);
}

export const pathOf = (error) => error.instancePath.slice(1);
