import { checkArgument } from '../../core/arguments';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import { helperCall } from '../../nodes/kit/helper';
import { noteFreshTemplate } from '../../nodes/references/fresh-templates';
import { print } from '../../print/print';
import { getOrCreate } from '../../values/collections';
import { isFunction, isObject } from '../../values/kinds';
import { compileNode, refuse, type Build, type Context } from '../compiler';
import { define, type Main } from '../helper';
import { peersOf, somePeer, type Node } from '../node';
import { isExplaining, type Walk } from '../walk';

/**
 * A template that is made at first use, for recursion. A recursive type needs its annotation.
 * @example const Tree: Template = { children: [Lazy(() => Tree)] };
 */
export const Lazy: Main['Lazy'] = /* @__PURE__ */ define('Lazy', 1, lazy);

/** One node for each function, so that `const tree = () => [Lazy(tree)]` becomes a cycle. */
const lazyNodes = /* @__PURE__ */ new WeakMap<Context['nodes'], Map<unknown, Node>>();

/** The node that each `Lazy` has been found to stand for. */
const targets = /* @__PURE__ */ new WeakMap<Node, Node>();

/** How many functions of a `Lazy` are running. */
let running = 0;

function lazy(make: unknown): Build {
  checkArgument(isFunction(make), 'Lazy: the argument', 'a function that returns a template', make);
  const isFresh = running > 0;
  let result: [unknown] | undefined;
  const once = (): unknown => (result ??= [make()])[0];
  return (context) => {
    const known = lazyNodes.get(context.nodes) ?? new Map<unknown, Node>();
    lazyNodes.set(context.nodes, known);
    return getOrCreate(known, make, () => lazyNode(once, isFresh, context));
  };
}

/** `isFresh` says that it was itself made by the function of another `Lazy`. */
function lazyNode(make: () => unknown, isFresh: boolean, context: Context): Node {
  const resolve = (): Node =>
    targets.get(node) ?? compileTarget(node, templateFrom(make, context), context);
  const node: Node = {
    template: helperCall('Lazy', () => {}),
    mayConvert: true,
    resolve,
    run(value, walk) {
      if (isFresh && isObject(value)) noteFreshTemplate(value, context.place, context.nodes);
      isFresh = false;
      if (!isObject(value)) return resolve().run(value, walk);
      return runCached(node, value, walk.cacheFor ? walk : { ...walk, cacheFor: newCache() });
    },
  };
  return node;
}

function templateFrom(make: () => unknown, { place }: Context): unknown {
  try {
    running++;
    return make();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    throw invalidTemplate(place, `Lazy's function threw ${print(cause)}`, { cause });
  } finally {
    running--;
  }
}

function compileTarget(node: Node, template: unknown, outer: Context): Node {
  const context: Context = { ...outer, checks: [] };
  try {
    const target = compileNode(template, context);
    targets.set(node, target);
    if (somePeer(target, (peer) => peer === node, peersSoFar)) {
      refuse('it refers to itself without descending into the data', context);
    }
    for (const check of context.checks) check();
    return target;
  } catch (error) {
    // The next value must meet the same error, and no node that has skipped its checks.
    targets.delete(node);
    context.nodes.clear();
    throw error;
  }
}

/** Like `peersOf`, but it calls no `Lazy`. */
function peersSoFar(node: Node): readonly Node[] {
  return node.resolve && !targets.has(node) ? [] : peersOf(node);
}

/** A result holds for one node, at one depth, under one set of modes. */
function newCache(): Walk['cacheFor'] {
  const byNode = new Map();
  return (node, { path, keepUnchanged, judgingBlank, wrapping }) => {
    const situation = `${path.length} ${!keepUnchanged} ${!judgingBlank} ${wrapping?.length}`;
    return getOrCreate(
      getOrCreate(byNode, node, () => new Map()),
      situation,
      () => new Map(),
    );
  };
}

interface Result {
  readonly output: unknown;
  readonly casts: number;
  readonly strips: number;
  readonly runs: number;
}

/** An object that is shared at many levels stands in more places than outputs could be built for. */
const MAX_RUNS = 5000;

/**
 * Recursion could take exponential time, if an object were checked anew each time that it comes up.
 * But an output that has been built is not handed out twice, since a `Transform` may change it.
 */
function runCached(node: Node, value: object, walk: Walk): unknown {
  const { changes } = walk;
  const results = walk.cacheFor!<Result>(node, walk);
  const known = results.get(value);
  if (
    known &&
    (known.output === INVALID
      ? !isExplaining(walk)
      : known.output === value || known.runs > MAX_RUNS)
  ) {
    changes.casts += known.casts;
    changes.strips += known.strips;
    return known.output;
  }
  const { casts, strips } = changes;
  const output = node.resolve!().run(value, walk);
  const runs = (known?.runs ?? 0) + 1;
  results.set(value, {
    output,
    casts: changes.casts - casts,
    strips: changes.strips - strips,
    runs,
  });
  return output;
}
