import type { Finding } from '../../../core/findings';
import type { SchemaNode } from '../../../core/node';
import type { Walk, Walkable } from '../../../core/walk';
import { ABSENT } from '../../../values/keys';
import { sameItems } from '../../../values/lists';
import { sourceOf } from '../../../wording/source';
import { Leaf } from '../../kit/leaf';
import { reasonsOf, type Failure } from './reasons';

/** If the alternatives all fail at one place, reports that place, with all that they allow there. */
export function reportSharedFailure(
  failures: readonly Failure[],
  walk: Walk,
  Union: new (alternatives: readonly SchemaNode[]) => SchemaNode,
): boolean {
  const findings = failures.map(({ finding }) => finding);
  if (!areAtOnePlace(findings, walk.depth)) return false;
  const [{ node, value, location, code, problem, reword }] = findings;
  const keys = location.slice(walk.depth);
  const nodes = [...new Map(findings.map((each) => [sourceOf(each.node), each.node])).values()];
  const isUnion = (each: Walkable): boolean => each instanceof Union;
  const isSame =
    problem.keys || (nodes.length === 1 && findings.every((each) => each.code === code));
  if (isSame && !isUnion(node)) {
    walk.fail(node, value, { ...problem, code, at: keys, reword });
    return true;
  }
  if (!findings.every((each) => Object.is(each.value, value))) return false;
  const joined = isSame ? node : new Union(nodes as SchemaNode[]);
  const { failures: before } = walk;
  // A probe does not look into a union, so running that again may find a more exact place.
  if (nodes.every((each) => each instanceof Leaf || isUnion(each)))
    evaluateAt(keys, joined, value, walk);
  else walk.fail(joined, value, { at: keys, reasons: reasonsOf(failures, walk) });
  return walk.failures > before;
}

/** Evaluates a value that lies some keys further down. */
function evaluateAt(keys: readonly unknown[], node: Walkable, value: unknown, walk: Walk): void {
  const { depth } = walk;
  for (const key of keys) walk.findings!.trail[walk.depth++] = key;
  walk.delegate(node, value);
  walk.depth = depth;
}

/** Whether several findings are at one place below `depth`, or are about the same keys. */
function areAtOnePlace(findings: readonly Finding[], depth: number): boolean {
  const [first, ...others] = findings;
  if (!others.length || (first.location.length === depth && !first.problem.keys)) return false;
  const placeOf = ({ location, problem: { keys } }: Finding): unknown[] =>
    keys ? [...location, ABSENT, ...keys.missingKeys, ABSENT, ...keys.extraKeys] : location;
  return others.every((other) => sameItems(placeOf(other), placeOf(first)));
}
