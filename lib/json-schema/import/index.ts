export { fromJSONSchema } from './from-json-schema';
export type { FromJSONSchemaOptions } from './from-json-schema';
