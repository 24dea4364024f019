import { InvalidSchemaError } from '../core/errors';
import { defineHelper } from '../nodes/kit/define-helper';
import type { Template } from '../types/infer';
import type { Hash } from '../values/kinds';
import { ShapeReader } from './shape-reader';
import type { ShapeOf } from './types';

/** The keys of a template, for a function of the given name. */
export function readShape(owner: string, template: unknown): Hash {
  const fail = (problem: string): never => {
    throw new InvalidSchemaError(`${owner}: ${problem}`);
  };
  return new ShapeReader({ fail, compiling: false }).read(template);
}

/**
 * Returns the keys of an object template or schema as an object literal, to spread or take apart.
 * @example Object.keys({ ...shapeOf(compile({ id: Number })), name: String }); // => ['id', 'name']
 */
function shapeOfHelper<const T extends Template>(template: T): ShapeOf<T> {
  return readShape('shapeOf', template) as ShapeOf<T>;
}

export const shapeOf = /* @__PURE__ */ defineHelper(
  'shapeOf',
  1,
  shapeOfHelper,
  'join shapes by spread, as in { ...shapeOf(A), ...shapeOf(B) }',
);
