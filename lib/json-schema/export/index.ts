export { toJSONSchema, type JSONSchemaOptions } from './export';
export { toJSONSchemas } from './named';
