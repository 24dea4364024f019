import { BOOLEAN, checkOptions, checkArgument } from '../core/arguments';
import { isStackOverflow } from '../core/errors';
import { isArray } from '../values/kinds';
import { tooDeep } from './inference/depth';
import { generalTemplate } from './inference/general';
import { plainTemplate } from './inference/plain';

export interface InferOptions {
  /** Also finds dictionaries, tags, recursion, tuples, whole numbers and formats. */
  readonly generalize?: boolean | undefined;
}

/**
 * Infers one template that all the samples match, which `toSource` can write as a module. With the
 * option `generalize` it also finds dictionaries, tagged unions, recursion, tuples and formats.
 * @example String(compile(inferTemplate([{ id: 1 }, {}]))); // => '{ id: Optional(Number) }'
 */
export function inferTemplate(samples: readonly unknown[], options?: InferOptions): unknown;
// This one lets `lists.map(inferTemplate)` pass its index.
/**
 * Infers one template that all the samples match. This form can be passed to `map`.
 * @example [[1, 2], ['a']].map(inferTemplate); // => [Number, String]
 */
export function inferTemplate(samples: readonly unknown[]): unknown;
export function inferTemplate(samples: readonly unknown[], options?: InferOptions): unknown {
  checkArgument(
    isArray(samples) && samples.length,
    'inferTemplate: the samples',
    'an array of one or more values',
    samples,
  );
  const given = typeof options === 'number' ? undefined : options;
  const { generalize } = checkOptions('inferTemplate', given, { generalize: BOOLEAN });
  try {
    return generalize ? generalTemplate(samples) : plainTemplate(samples);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep([]) : error;
  }
}
