// When a container builds a new output, and when it returns the value that it was given.

import type { Measure } from '../../core/measure';
import type { Walk } from '../../core/walk';

/** Whether the outputs of its children are needed, and may differ from their inputs. */
export function collectsOutputs({ mayConvert }: Measure, walk: Walk): boolean {
  // While a `Both` tracks stripped keys, every hash returns a copy.
  return walk.building && (mayConvert || walk.strippedKeys !== undefined);
}

/** Whether it returns a copy even if nothing in it has changed. That saves comparing the two. */
export function alwaysCopies({ converts }: Measure, walk: Walk): boolean {
  return converts && !walk.keepUnchanged;
}
