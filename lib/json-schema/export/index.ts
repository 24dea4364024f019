export { toJSONSchema, type JSONSchemaOptions } from './export';
