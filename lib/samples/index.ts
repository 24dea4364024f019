export { inferTemplate } from './infer-template';
