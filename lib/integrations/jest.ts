import { expect } from '@jest/globals';
import type { Options, Template } from '../index';
import { toConformToSchema } from './matchers';

export { anObjectConformingToSchema } from './matchers';

expect.extend({ toConformToSchema });

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the one that @types/jest declares
  namespace jest {
    interface Matchers<R> {
      /** Passes where the value matches the template. A failure marks the wrong places. */
      toConformToSchema(template: Template, options?: Options): R;
    }
  }
}

declare module 'expect' {
  interface Matchers<R> {
    /** Passes where the value matches the template. A failure marks the wrong places. */
    toConformToSchema(template: Template, options?: Options): R;
  }
}
