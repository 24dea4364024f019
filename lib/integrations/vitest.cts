// Vitest itself cannot be required, so this entry point extends its global `expect`.
import { HashemaError } from '../index.js';
import { toConformToSchema } from './matchers.js';

export { anObjectConformingToSchema } from './matchers.js';
export type {} from './vitest.mjs' with { 'resolution-mode': 'import' };

const { expect } = globalThis as { expect?: { extend(matchers: object): void } };
if (!expect) {
  throw new HashemaError("require('hashema/vitest') needs Vitest's `globals`; or use import");
}
expect.extend({ toConformToSchema });
