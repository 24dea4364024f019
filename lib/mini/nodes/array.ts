import { INVALID } from '../../core/invalid';
import { isArray } from '../../values/kinds';
import { conversionsOf, type Node } from '../node';
import { enter, fail, isExplaining, visit, wrongType, type Walk } from '../walk';

interface Elements {
  /** The nodes of the first elements. */
  readonly positions?: readonly Node[];
  /** The node of all further ones. */
  readonly rest: Node | undefined;
  /** The bounds of the length. An open one is `null`. */
  readonly min: number | null;
  readonly max: number | null;
}

export function arrayNode(template: unknown, elements: Elements, cast: boolean): Node {
  const { positions = [], rest, min, max } = elements;
  const first: Node | undefined = positions[0] ?? rest;
  const { converts, mayConvert } = conversionsOf(rest ? [...positions, rest] : positions, cast);

  function checkLength(length: number, value: unknown, walk: Walk): boolean {
    if (length >= (min ?? 0) && length <= (max ?? Infinity)) return true;
    fail(node, value, { code: 'length', params: { min, max, unit: 'items' } }, walk);
    return false;
  }

  function run(value: unknown, walk: Walk): unknown {
    if (!isArray(value)) return runSingle(value, walk);
    enter(value, walk);
    const output: unknown[] = [];
    let valid = checkLength(value.length, value, walk);
    let changed = converts && !walk.keepUnchanged;
    for (let index = 0; index < value.length && (valid || isExplaining(walk)); index++) {
      const element = positions[index] ?? rest;
      if (!element) break;
      const item = value[index];
      const result = visit(element, item, index, walk);
      if (result === INVALID) valid = false;
      else if (mayConvert) {
        output.push(result);
        changed ||= !Object.is(result, item);
      }
    }
    if (!valid) return INVALID;
    return changed ? output : value;
  }

  /** Under `cast` a single value is a list of one, but a recursive template may wrap it only once. */
  function runSingle(value: unknown, walk: Walk): unknown {
    const { wrapping = [], path } = walk;
    const again = wrapping.some(([array, depth]) => array === node && depth === path.length);
    if (!cast || value === undefined || again) return fail(node, value, wrongType('Array'), walk);
    const fits = checkLength(1, value, walk);
    if (!first || !(fits || isExplaining(walk))) return INVALID;
    walk.changes.casts++;
    const result = first.run(value, { ...walk, wrapping: [...wrapping, [node, path.length]] });
    return fits && result !== INVALID ? [result] : INVALID;
  }

  const casts = cast && first?.converts;
  const node: Node = { template, run, converts, mayConvert, casts, takes: isArray };
  return node;
}
