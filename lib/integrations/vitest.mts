import { expect } from 'vitest';
import type { Options, Template } from '../index.js';
import { toConformToSchema } from './matchers.js';

export { anObjectConformingToSchema } from './matchers.js';

expect.extend({ toConformToSchema });

declare module 'vitest' {
  // Its type parameters differ between versions. All have defaults, so naming none suits each.
  interface Matchers {
    /**
     * Passes if the value matches the template. A failure marks the wrong places in the data.
     * The options are those of `compile`.
     * @example expect({ id: 1, tags: ['a'] }).toConformToSchema({ id: Number, tags: [String] });
     */
    toConformToSchema(template: Template, options?: Options): void;
  }
}
