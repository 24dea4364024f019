import { INVALID } from '../../core/invalid';
import { ABSENT, readKey, writeKey } from '../../values/keys';
import { isHash } from '../../values/kinds';
import { isBlank } from '../../values/text';
import { conversionsOf, somePeer, type Fields, type Node } from '../node';
import {
  accepts,
  enter,
  fail,
  findingOf,
  isExplaining,
  visit,
  wrongType,
  type Walk,
} from '../walk';

/** A hash with these fields. `allowsKey` tests the names of its undeclared keys. */
export function hashNode(
  fields: Fields,
  undeclared: NonNullable<Node['undeclared']>,
  allowsKey?: (key: string, walk: Walk) => boolean,
): Node {
  const entries = [...fields];
  const rest = typeof undeclared === 'string' ? undefined : undeclared;
  const children = rest ? [rest] : [...fields.values()];
  const { converts, mayConvert } = conversionsOf(children, undeclared === 'strip');

  function run(value: unknown, walk: Walk): unknown {
    if (!isHash(value)) return fail(node, value, wrongType('Hash'), walk);
    enter(value, walk);
    const explaining = isExplaining(walk);
    const position = walk.findings.length;
    const given = Object.keys(value);
    let inOrder = 0;
    const output = {};
    const missingKeys = [];
    const extraKeys = [];
    let valid = true;
    let changed = converts && !walk.keepUnchanged;

    for (const [key, field] of entries) {
      if (!valid && !explaining) return INVALID;
      // Data mostly has the template's order, and then its keys need not be looked up.
      const isNext = key === given[inOrder];
      if (isNext) inOrder++;
      const found = isNext ? value[key] : readKey(value, key);
      if (
        !field.optional &&
        (found === ABSENT || (explaining && isLeftBlank(field, found, walk)))
      ) {
        missingKeys.push(key);
        valid = false;
      } else if (valid || isExplaining(walk)) {
        const item = found === ABSENT ? undefined : found;
        const result = visit(field, item, key, walk);
        if (result === INVALID) valid = false;
        else if (mayConvert) {
          // An optional key that is absent, or blank under `cast`, stays out of the output.
          const isLeftOut = field.optional && result === undefined && found !== undefined;
          if (!isLeftOut) writeKey(output, key, result);
          changed ||= !Object.is(result, item);
        }
      }
    }

    for (const key of given.slice(inOrder)) {
      if (!valid && !explaining) return INVALID;
      if (fields.has(key)) continue;
      if (undeclared === 'reject' || allowsKey?.(key, walk) === false) extraKeys.push(key);
      if (undeclared === 'strip') {
        walk.changes.strips++;
        changed = true;
      } else if (undeclared !== 'reject' && (valid || isExplaining(walk))) {
        const item = value[key];
        const result = rest ? visit(rest, item, key, walk) : item;
        if (result === INVALID) valid = false;
        else if (mayConvert) {
          writeKey(output, key, result);
          changed ||= !Object.is(result, item);
        }
      }
    }

    if (valid && !extraKeys.length) return changed ? output : value;
    if (explaining && (missingKeys.length || extraKeys.length)) {
      // The wrong keys make one mismatch, which comes before those of the values.
      const problem = { code: 'keys', keys: { missingKeys, extraKeys } };
      walk.findings.splice(position, 0, findingOf(node, value, problem, walk));
    }
    return INVALID;
  }

  const template = Object.fromEntries(entries.map(([key, field]) => [key, field.template]));
  const node: Node = { template, run, converts, mayConvert, fields, undeclared, takes: isHash };
  return node;
}

/** A form leaves a value out by sending a blank. If a cast cannot read that, its key is missing. */
function isLeftBlank(field: Node, item: unknown, walk: Walk): boolean {
  return isBlank(item) && !accepts(field, item, walk) && somePeer(field, (peer) => peer.casts);
}
