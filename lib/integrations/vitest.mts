import { expect } from 'vitest';
import type { Options, Template } from '../index.js';
import { toConformToSchema } from './matchers.js';

export { anObjectConformingToSchema } from './matchers.js';

expect.extend({ toConformToSchema });

declare module 'vitest' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- declarations merge by its name
  interface Matchers<T> {
    /** Passes where the value matches the template. A failure lists the mismatches. */
    toConformToSchema(template: Template, options?: Options): void;
  }
}
