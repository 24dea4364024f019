import { INVALID } from '../../core/invalid';
import { ruleFrom, type RefineRule, type RuleOptions } from '../../nodes/refine/rule';
import { print } from '../../print/print';
import { ABSENT, readKey, writeKey } from '../../values/keys';
import { isObject, type Hash } from '../../values/kinds';
import { compileNode, refuse, type Build } from '../compiler';
import { define, type Main } from '../helper';
import { innerOf, peersOf, somePeer, wrap, type Node } from '../node';
import { findIntended } from '../nodes/tags';
import { accepts, fail, isExplaining, trialOf, type Problem, type Walk } from '../walk';
import { isScalar } from './logic';

/**
 * `T`, and then a rule about its output, which gives `true`, `false` or a list of problems. The
 * options are `at`, where the mismatch is, `needs`, the keys that the rule is given, and `message`.
 * @example Refine({ min: Number, max: Number }, ({ min, max }) => min <= max, { at: 'max' })
 */
export const Refine: Main['Refine'] = /* @__PURE__ */ define('Refine', 3, refine);

function refine(template: unknown, test: unknown, options?: RuleOptions): Build {
  const rule = ruleFrom(Refine, test, options);
  return (context) => {
    const inner = compileNode(template, context);
    for (const key of rule.options.needs ?? []) {
      if (somePeer(inner, (peer) => mayGiveKey(peer, key))) continue;
      refuse(
        `Refine needs the key ${print(key)}, which ${print(inner.template)} does not have`,
        context,
      );
    }
    return refineNode(inner, rule);
  };
}

function refineNode(inner: Node, rule: RefineRule): Node {
  const template = rule.callAround(inner.template);
  const { needs } = rule.options;

  function run(value: unknown, walk: Walk): unknown {
    const output = inner.run(value, walk);
    if (output !== INVALID) return apply(output, output, walk);
    if (!isExplaining(walk)) return INVALID;
    // The rule still runs if only other rules have failed, or only keys that it does not need.
    const rejected = outputRejectedByRules(inner, walk);
    const known =
      rejected === INVALID && needs ? outputOfKeys(needs, inner, value, walk) : rejected;
    if (known !== INVALID) apply(known, rejected, walk);
    return INVALID;
  }

  /** Runs the rule on the `known` part of the output. `output` is the whole of it, or `INVALID`. */
  function apply(known: unknown, output: unknown, walk: Walk): unknown {
    const problems = rule.problemsWith(known, template) as readonly Problem[];
    for (const problem of problems) fail(node, output, { ...problem, code: 'refinement' }, walk);
    return problems.length ? INVALID : output;
  }

  const node = wrap(inner, { template, run, refines: true });
  return node;
}

/** Whether a node could itself put a key into an output. Nothing is known yet of a `Lazy`. */
function mayGiveKey(node: Node, key: PropertyKey): boolean {
  const { fields, undeclared } = node;
  if (fields) return fields.has(nameOf(key)) || (undeclared !== 'reject' && undeclared !== 'strip');
  if (node.transforms || node.resolve) return true;
  return !node.takes && !peersOf(node).length && !isScalar(node);
}

/** An object's key `1` is the text `'1'`. */
function nameOf(key: PropertyKey): PropertyKey {
  return typeof key === 'number' ? `${key}` : key;
}

/** If a node has just failed only by rules that are stacked on it, the output that they rejected. */
function outputRejectedByRules(node: Node, walk: Walk): unknown {
  const last = walk.findings.at(-1);
  if (last?.problem.code !== 'refinement') return INVALID;
  // Under recursion, the same rule may have failed further down.
  const isHere = last.location.length - last.problem.at!.length === walk.path.length;
  return isHere && somePeer(node, (peer) => peer === last.node, sourcesOfOutput)
    ? last.value
    : INVALID;
}

/** The children whose output a node returns as its own. */
function sourcesOfOutput(node: Node): readonly Node[] {
  return node.transforms ? [] : (node.peers?.slice(-1) ?? peersOf(node));
}

/** A container of the template, and the value that it is given. */
type Container = readonly [Node, Hash];

/** The outputs of some keys of a value that fails as a whole, or `INVALID` unless they all match. */
function outputOfKeys(
  keys: readonly PropertyKey[],
  node: Node,
  value: unknown,
  outer: Walk,
): unknown {
  const walk = { ...trialOf(outer), keepUnchanged: false };
  const hashes = containersOf(node, value, walk)?.filter(([{ fields }]) => fields);
  if (!hashes?.length) return INVALID;
  const output = {};
  for (const key of keys) {
    const item = outputOfKey(nameOf(key), hashes, walk);
    if (item === INVALID) return INVALID;
    if (item !== ABSENT) writeKey(output, key, item);
  }
  return output;
}

/** `ABSENT` if the output would lack the key. Only an `AllOf` has more than one hash. */
function outputOfKey(key: PropertyKey, hashes: readonly Container[], walk: Walk): unknown {
  let item = readKey(hashes[0][1], key);
  const policies = hashes.map(([hash]) => hash.fields!.get(key) ?? hash.undeclared!);
  const fields = policies.filter((policy) => typeof policy !== 'string');
  if (item === ABSENT && !hashes.some(([hash]) => hash.fields!.has(key))) return ABSENT;
  if (!fields.length && policies.includes('strip')) return ABSENT;
  if (!fields.length && policies.includes('reject')) return INVALID;
  for (const field of fields) {
    if (item === INVALID || (item === ABSENT && !field.optional)) return INVALID;
    const output = field.run(item === ABSENT ? undefined : item, walk);
    item = output === undefined && field.optional ? ABSENT : output;
  }
  return item;
}

/** The containers that check a value, or `undefined` if they do not tell the keys of the output. */
function containersOf(node: Node, value: unknown, walk: Walk): Container[] | undefined {
  if (node.transforms) return undefined;
  if (node.takes) return node.takes(value) ? [[node, value as Hash]] : undefined;
  if (node.branchesFor) return containersOfParts(node.peers!, value, walk);
  const next = node.alternatives ? alternativeFor(node.alternatives, value, walk) : innerOf(node);
  if (next) return containersOf(next, value, walk);
  return peersOf(node).length ? undefined : [];
}

/** If a part hides its keys, as a `Transform` does, it is run, and only the later parts count. */
function containersOfParts(
  parts: readonly Node[],
  value: unknown,
  walk: Walk,
): Container[] | undefined {
  const found = parts.map((part) => containersOf(part, value, walk));
  const hiding = found.indexOf(undefined);
  if (hiding < 0) return (found as Container[][]).flat();
  for (const part of parts.slice(0, hiding + 1)) {
    value = part.run(value, walk);
    if (value === INVALID) return undefined;
  }
  return containersOfParts(parts.slice(hiding + 1), value, walk);
}

/** The alternative that matches, or else the one that was intended. */
function alternativeFor(
  alternatives: readonly Node[],
  value: unknown,
  walk: Walk,
): Node | undefined {
  const found = isObject(value) ? findIntended(alternatives, value, walk) : INVALID;
  const intended = found !== INVALID && found.length === 1 ? found : [];
  return [...intended, ...alternatives].find((node) => accepts(node, value, walk)) ?? intended[0];
}
