export { toSource } from './to-source';
export type { SourceOptions } from './to-source';
