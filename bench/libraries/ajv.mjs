import Ajv from 'ajv';
import * as typebox from './typebox.mjs';

const ajv = new Ajv({ discriminator: true });

// TypeBox's schemas are JSON Schema. The union is respelled so that Ajv can switch on its tag.
export const build = {
  ...typebox.build,
  union: () => ({
    type: 'object',
    discriminator: { propertyName: 'type' },
    oneOf: typebox.build.union().anyOf,
  }),
};

export const matcher = (schema) => ajv.compile(JSON.parse(JSON.stringify(schema)));

export function explainer(schema) {
  const validate = matcher(schema);
  return (value) => (validate(value) ? undefined : ajv.errorsText(validate.errors));
}
