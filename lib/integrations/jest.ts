import { expect } from '@jest/globals';
import type { Options, Template } from '../index';
import { toConformToSchema } from './matchers';

export { anObjectConformingToSchema } from './matchers';

expect.extend({ toConformToSchema });

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the one that @types/jest declares
  namespace jest {
    interface Matchers<R> {
      /**
       * Passes if the value matches the template. A failure marks the wrong places in the data.
       * The options are those of `compile`.
       * @example expect({ id: 1, tags: ['a'] }).toConformToSchema({ id: Number, tags: [String] });
       */
      toConformToSchema(template: Template, options?: Options): R;
    }
  }
}

declare module 'expect' {
  interface Matchers<R> {
    /**
     * Passes if the value matches the template. A failure marks the wrong places in the data.
     * The options are those of `compile`.
     * @example expect({ id: 1, tags: ['a'] }).toConformToSchema({ id: Number, tags: [String] });
     */
    toConformToSchema(template: Template, options?: Options): R;
  }
}
