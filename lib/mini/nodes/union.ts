import { INVALID } from '../../core/invalid';
import { isObject, kindOf } from '../../values/kinds';
import { conversionsOf, literalsOf, type Node } from '../node';
import { accepts, fail, isExplaining, startWalk, trialOf, type Finding, type Walk } from '../walk';
import { dispatchFor, type Dispatch } from './dispatch';
import { findIntended } from './tags';

const MAX_REASONS = 5;

export function unionNode(template: unknown, alternatives: readonly Node[]): Node {
  let dispatch: Dispatch | undefined;

  function run(value: unknown, walk: Walk): unknown {
    if (exactLiterals?.includes(value)) return value;
    const candidates = isObject(value)
      ? (dispatch ??= dispatchFor(alternatives))(value)
      : alternatives;
    const output = bestMatch(node, candidates, value, walk);
    return output === INVALID && isExplaining(walk) ? explain(value, walk) : output;
  }

  /** If the value was clearly intended for one alternative, its mismatches within that say most. */
  function explain(value: unknown, walk: Walk): unknown {
    const intended = isObject(value)
      ? findIntended(alternatives, value, walk)
      : alternatives.filter((alternative) => failsOnlyRules(alternative, value, walk));
    if (intended === INVALID) return INVALID;
    if (intended.length === 1) return intended[0].run(value, walk);
    // A walk that wants one finding is looking for a reason itself, and reasons have none.
    const reasons = walk.maxFindings > 1 ? reasonsOf(node, value, walk) : undefined;
    const params = literals?.length ? { values: [...literals] } : {};
    return fail(node, value, { code: 'alternatives', params, reasons }, walk);
  }

  const node: Node = { template, run, alternatives, ...conversionsOf(alternatives) };
  const literals = literalsOf(node);
  const exactLiterals = literalsOf(node, true);
  return node;
}

/** The output with the fewest keys stripped, then one with nothing cast, then the earliest. */
function bestMatch(union: Node, candidates: readonly Node[], value: unknown, walk: Walk): unknown {
  // Under recursion a value comes back once for each alternative above it, and has the same winner.
  const winners = isObject(value) ? walk.cacheFor?.<Node[]>(union, walk) : undefined;
  let best;
  for (const node of winners?.get(value) ?? candidates) {
    const trial = trialOf(walk);
    const output = node.run(value, trial);
    if (output === INVALID) continue;
    const { casts, strips } = trial.changes;
    const cost = strips * 2 + Math.min(casts, 1);
    if (!best || cost < best.cost) best = { node, output, casts, strips, cost };
    if (cost === 0) break;
  }
  winners?.set(value, best ? [best.node] : []);
  if (!best) return INVALID;
  walk.changes.casts += best.casts;
  walk.changes.strips += best.strips;
  return best.output;
}

/** Whether an alternative would match but for the rules of a `Refine`. */
function failsOnlyRules(node: Node, value: unknown, walk: Walk, hasRule?: boolean): boolean {
  return node.refines || node.transparent
    ? failsOnlyRules(node.inner!, value, walk, hasRule || node.refines)
    : !!hasRule && accepts(node, value, walk);
}

/** The first finding of each alternative that takes values of this kind. Literals are left out first. */
function reasonsOf(union: Node, value: unknown, walk: Walk): Finding[] {
  const reasons: Finding[] = [];
  const probe = startWalk(walk.options, 1, walk);
  const ask = (node: Node): void => {
    // The alternatives of a nested union count as those of the outer one.
    if (node.transparent && !node.message) return ask(node.inner!);
    if (node.alternatives) return node.alternatives.forEach(ask);
    node.run(value, probe);
    const [first] = probe.findings.splice(0);
    if (first && !isAboutKind(first, walk)) reasons.push(first);
  };
  ask(union);
  const isOfLiteral = ({ problem }: Finding): boolean => problem.code === 'value';
  let room = MAX_REASONS - reasons.filter((reason) => !isOfLiteral(reason)).length;
  return reasons.filter((reason) => !isOfLiteral(reason) || room-- > 0).slice(0, MAX_REASONS);
}

/** Whether a finding says only that the whole value is of another kind. */
function isAboutKind({ problem: { code }, location, node, value }: Finding, walk: Walk): boolean {
  return (
    (code === 'type' || code === 'value') &&
    location.length === walk.path.length &&
    !node.kinds?.includes(kindOf(value))
  );
}
