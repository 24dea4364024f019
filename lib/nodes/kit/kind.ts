import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { kindOf } from '../../values/kinds';

/** Reports a value that is not of the kind that a container looks into. */
export function failKind(
  node: SchemaNode,
  type: string,
  value: unknown,
  walk: Walk,
): typeof INVALID {
  if (!walk.explaining) return INVALID;
  const claim = `to be ${type === 'Array' ? 'an' : 'a'} ${type}, but got ${kindOf(value)}`;
  return walk.fail(node, value, { code: 'type', params: { type }, claim });
}
