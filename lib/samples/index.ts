export { inferTemplate } from './infer-template';
export type { InferOptions } from './infer-template';
