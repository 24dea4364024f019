import { INVALID } from '../../core/invalid';
import { ABSENT, readKey, writeKey } from '../../values/keys';
import { isHash, type Hash } from '../../values/kinds';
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

/** How far the check of one value has come. */
interface Progress {
  /** Whether mismatches were wanted at its start. If so, it goes on to find all the wrong keys. */
  readonly explaining: boolean;
  readonly missingKeys: PropertyKey[];
  readonly extraKeys: PropertyKey[];
  readonly output: Hash;
  valid: boolean;
  /** Whether the output is to be returned, rather than the value itself. */
  changed: boolean;
}

/** A hash with these fields. `allowsKey` tests the names of its undeclared keys. */
export function hashNode(
  fields: Fields,
  undeclared: NonNullable<Node['undeclared']>,
  allowsKey?: (key: string, walk: Walk) => boolean,
): Node {
  const keys = [...fields.keys()];
  const nodes = [...fields.values()];
  const rest = typeof undeclared === 'string' ? undefined : undeclared;
  const { converts, mayConvert } = conversionsOf(rest ? [rest] : nodes, undeclared === 'strip');

  function run(value: unknown, walk: Walk): unknown {
    if (!isHash(value)) return fail(node, value, wrongType('Hash'), walk);
    enter(value, walk);
    const position = walk.findings.length;
    const explaining = isExplaining(walk);
    const changed = !!converts && !walk.keepUnchanged;
    const progress: Progress = {
      explaining,
      missingKeys: [],
      extraKeys: [],
      output: {},
      valid: true,
      changed,
    };

    // Data mostly has the template's order, and then its keys need not be looked up.
    const given = Object.keys(value);
    let next = 0;
    for (let index = 0; index < keys.length && (progress.valid || explaining); index++) {
      const key = keys[index];
      const found = key === given[next] ? value[given[next++]] : readKey(value, key);
      checkField(key, nodes[index], found, progress, walk);
    }
    for (; next < given.length && (progress.valid || explaining); next++) {
      if (!fields.has(given[next])) checkUndeclared(given[next], value, progress, walk);
    }

    const { missingKeys, extraKeys } = progress;
    if (progress.valid && !extraKeys.length) return progress.changed ? progress.output : value;
    if (explaining && (missingKeys.length || extraKeys.length)) {
      // The wrong keys make one mismatch, which comes before those of the values.
      const problem = { code: 'keys', keys: { missingKeys, extraKeys } };
      walk.findings.splice(position, 0, findingOf(node, value, problem, walk));
    }
    return INVALID;
  }

  function checkField(
    key: PropertyKey,
    field: Node,
    found: unknown,
    progress: Progress,
    walk: Walk,
  ): void {
    const isMissing =
      found === ABSENT ? !field.optional : progress.explaining && isLeftBlank(field, found, walk);
    if (isMissing) {
      progress.missingKeys.push(key);
      progress.valid = false;
    } else if (progress.valid || isExplaining(walk)) {
      const item = found === ABSENT ? undefined : found;
      const result = visit(field, item, key, walk);
      // An optional key that is absent, or blank under `cast`, stays out of the output.
      const isLeftOut = result === undefined && found !== undefined && field.optional;
      if (isLeftOut) progress.changed ||= item !== undefined;
      else keep(key, item, result, progress);
    }
  }

  function checkUndeclared(key: string, value: Hash, progress: Progress, walk: Walk): void {
    if (undeclared === 'reject') progress.extraKeys.push(key);
    else if (undeclared === 'strip') {
      walk.changes.strips++;
      progress.changed = true;
    } else {
      if (allowsKey?.(key, walk) === false) progress.extraKeys.push(key);
      if (!progress.valid && !isExplaining(walk)) return;
      const item = value[key];
      keep(key, item, rest ? visit(rest, item, key, walk) : item, progress);
    }
  }

  function keep(key: PropertyKey, item: unknown, result: unknown, progress: Progress): void {
    if (result === INVALID) progress.valid = false;
    else if (mayConvert) {
      writeKey(progress.output, key, result);
      progress.changed ||= !Object.is(result, item);
    }
  }

  const template = Object.fromEntries(keys.map((key, index) => [key, nodes[index].template]));
  const node: Node = { template, run, converts, mayConvert, fields, undeclared, takes: isHash };
  return node;
}

/** A form leaves a value out by sending a blank. If a cast cannot read that, a required key is missing. */
function isLeftBlank(field: Node, item: unknown, walk: Walk): boolean {
  return (
    isBlank(item) &&
    !field.optional &&
    !accepts(field, item, walk) &&
    somePeer(field, (peer) => peer.casts)
  );
}
