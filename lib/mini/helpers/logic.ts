// The helpers that give one value to several templates.

import { InvalidSchemaError } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import { nodeError } from '../../core/user-code';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import { isInstance } from '../../values/classes';
import type { Hash } from '../../values/kinds';
import { compileList, refuse, type Build, type Context } from '../compiler';
import { define, type Main } from '../helper';
import { conversionsOf, innerOf, somePeer, wrap, type Fields, type Node } from '../node';
import { branchesOf } from '../nodes/tags';
import { unionNode } from '../nodes/union';
import { USE_MAIN } from '../options';
import { isExplaining, type Walk } from '../walk';

function combinator(
  name: string,
  templates: readonly unknown[],
  build: (template: unknown, nodes: Node[], context: Context) => Node,
): Build {
  if (!templates.length) throw new InvalidSchemaError(`${name} needs at least one template`);
  return (context) => {
    const nodes = compileList(templates, context);
    return build(
      callOf(
        name,
        nodes.map((node) => node.template),
      ),
      nodes,
      context,
    );
  };
}

/**
 * Any of the templates. Unlike `[A, B]`, it means the same for a list of one.
 * @example Either('open', 'closed')
 */
export const Either: Main['Either'] = /* @__PURE__ */ define('Either', Infinity, (...templates) =>
  combinator('Either', templates, unionNode),
);

/**
 * All of the templates, in order. Each gets the output of the one before. Only one may be a hash or an array.
 * @example Both(Integer, Range(1, 100))
 */
export const Both: Main['Both'] = /* @__PURE__ */ define('Both', Infinity, (...templates) =>
  combinator('Both', templates, bothNode),
);

function bothNode(template: unknown, parts: Node[], context: Context): Node {
  // A `Lazy` may be a container, and the test stops before calling it.
  const containers = parts.filter((part) => somePeer(part, (peer) => peer.takes ?? peer.resolve));
  if (containers.length > 1)
    refuse(`Both has several containers; join them by spread${USE_MAIN}`, context);

  function run(value: unknown, outer: Walk): unknown {
    // A copy of an instance would have lost its class, which `Both(shape, Money)` needs.
    const walk = containers.length && isInstance(value) ? { ...outer, keepUnchanged: true } : outer;
    for (let index = 0; index < parts.length && value !== INVALID; index++) {
      value = parts[index].run(value, walk);
    }
    return value;
  }
  return nodeOfParts(template, parts, run);
}

/**
 * All of the templates, on the same value. Unlike `Both`, it reports every one that fails.
 * @example AllOf(Length(8), /\d/, /[A-Z]/)
 */
export const AllOf: Main['AllOf'] = /* @__PURE__ */ define('AllOf', Infinity, allOf);

const CONVERTS = 'converts, but every part of AllOf sees the same value; use Both';

function allOf(...templates: unknown[]): Build {
  const build = combinator('AllOf', templates, allOfNode);
  return (context) => build(withoutConversions(context));
}

/** `cast` and `'strip'` do not reach inside. */
function withoutConversions(context: Context): Context {
  const { options } = context;
  if (!options.cast && options.extraKeys !== 'strip') return context;
  const extraKeys = options.extraKeys === 'allow' ? 'allow' : 'reject';
  return { ...context, options: { ...options, cast: false, extraKeys }, nodes: new Map() };
}

function allOfNode(template: unknown, parts: Node[], context: Context): Node {
  const converting = parts.find((part) => part.converts);
  if (converting) refuse(`${print(converting.template)} ${CONVERTS}`, context);

  function run(value: unknown, walk: Walk): unknown {
    let valid = true;
    for (const part of parts) {
      if (!valid && !isExplaining(walk)) break;
      const output = part.run(value, walk);
      if (output === INVALID) valid = false;
      // Only its output shows that a part behind a `Lazy` converts.
      else if (!Object.is(output, value)) throw nodeError(part.template as object, CONVERTS);
    }
    return valid ? value : INVALID;
  }
  return { ...nodeOfParts(template, parts, run), mayConvert: false };
}

/** To other nodes it looks like its first part, apart from the keys that the later ones declare. */
function nodeOfParts(template: unknown, parts: readonly Node[], run: Node['run']): Node {
  const branchesFor = (value: Hash): Fields[] => branchesOfParts(parts, value);
  return {
    ...wrap(parts[0], { template, run, peers: parts, branchesFor }),
    ...conversionsOf(parts),
  };
}

function branchesOfParts(parts: readonly Node[], value: Hash): Fields[] {
  if (rejectsKind(parts[0], value)) return [];
  let branches: Fields[] = [];
  for (const part of parts) {
    const own = branchesOf(part, value);
    if (!branches.length) branches = own;
    else if (own.length)
      branches = branches.flatMap((fields) => own.map((more) => new Map([...fields, ...more])));
    // After a transform, the parts see another value.
    if (somePeer(part, (peer) => peer.transforms)) break;
  }
  return branches;
}

/** Whether a node is only for scalars, or for another kind of container. */
function rejectsKind(node: Node, value: Hash): boolean {
  const inner = innerOf(node);
  if (inner) return rejectsKind(inner, value);
  if (node.alternatives) return node.alternatives.every((each) => rejectsKind(each, value));
  if (node.takes) return !node.takes(value);
  return isScalar(node);
}

/** Whether a leaf accepts only literals, strings, numbers or booleans. */
export function isScalar({ literals, type = '' }: Node): boolean {
  return literals !== undefined || ['String', 'Number', 'Integer', 'Boolean'].includes(type);
}
