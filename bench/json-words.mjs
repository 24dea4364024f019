// The payloads' words as plain JSON Schema.

const OPTIONAL = Symbol('optional');
const format = (name) => () => ({ type: 'string', format: name });

export const words = {
  hash: (properties) => ({
    type: 'object',
    properties,
    required: Object.keys(properties).filter((key) => !properties[key][OPTIONAL]),
    additionalProperties: false,
  }),
  list: (items, minItems, maxItems) => ({ type: 'array', items, minItems, maxItems }),
  text: (minLength, maxLength) => ({ type: 'string', minLength, maxLength }),
  integer: (minimum, maximum) => ({ type: 'integer', minimum, maximum }),
  number: (minimum, maximum) => ({ type: 'number', minimum, maximum }),
  boolean: () => ({ type: 'boolean' }),
  oneOf: (values) => ({ enum: values }),
  nullable: (schema) => ({ ...schema, type: [schema.type, 'null'] }),
  optional: (schema) => ({ ...schema, [OPTIONAL]: true }),
  uuid: format('uuid'),
  email: format('email'),
  uri: format('uri'),
  dateTime: format('date-time'),
};
