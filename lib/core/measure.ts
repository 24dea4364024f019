import type { SchemaNode } from './node';

/** What is known at compile time about a node and all below it. */
export interface Measure {
  children: readonly SchemaNode[];
  /** The number of nodes, or `Infinity` under recursion. */
  weight: number;
  /** The most levels that a check of it can descend into the data. */
  height: number;
  /** Some node's output differs from its input. What lies behind recursion is not counted. */
  converts: boolean;
  /** The same, but true as well if there is recursion, behind which nothing is known yet. */
  mayConvert: boolean;
  /** Some node has an async rule. What lies behind recursion is not counted. */
  waits: boolean;
  /** Some node may run the user's code, which can throw, so the order of the checks matters. */
  runsUserCode: boolean;
  /** Some node's results may go through the walk's cache. */
  usesCache: boolean;
  /** The `inputKey` of the node, or of one that it wraps. */
  inputKey: PropertyKey | undefined;
}

/** A node up to this weight is cheaper to compile and check twice than to share. */
const SHARING_WEIGHT = 32;

const NONE: readonly SchemaNode[] = [];

/** The measure of a node with these children. Of those in `asked` it uses only the verdicts. */
export function measure(children: readonly SchemaNode[], converts = false, asked = NONE): Measure {
  const sum: Measure = {
    children,
    weight: 1,
    height: 1,
    converts,
    mayConvert: converts,
    waits: false,
    runsUserCode: false,
    usesCache: false,
    inputKey: undefined,
  };
  for (let index = 0; index < children.length; index++) {
    const child = measureOf(children[index]);
    addWork(sum, child);
    if (child === LEAF) continue;
    sum.converts ||= child.converts;
    sum.mayConvert ||= child.mayConvert;
    sum.waits ||= child.waits;
  }
  for (let index = 0; index < asked.length; index++) addWork(sum, measureOf(asked[index]));
  return sum;
}

function addWork(sum: Measure, child: Measure): void {
  sum.weight += child.weight;
  if (child.height >= sum.height) sum.height = child.height + 1;
  if (child.runsUserCode) sum.runsUserCode = true;
  if (child.usesCache) sum.usesCache = true;
}

/** The same measure, for a node that descends further into the data than its children do. */
export function unbounded(known: Measure): Measure {
  return { ...known, weight: Infinity, height: Infinity };
}

export const LEAF: Measure = measure(NONE);

/** For a node whose children have not been compiled yet. */
export const UNKNOWN: Measure = {
  ...unbounded(LEAF),
  mayConvert: true,
  runsUserCode: true,
  usesCache: true,
};

/** For a node from another version of the package, of which nothing can be assumed. */
const OTHER_VERSION: Measure = { ...UNKNOWN, converts: true };

export function measureOf(node: object): Measure {
  return (node as { '~measure'?: Measure })['~measure'] ?? OTHER_VERSION;
}

export function mayConvert(node: SchemaNode): boolean {
  return measureOf(node).mayConvert;
}

export function isLarge(node: SchemaNode): boolean {
  return measureOf(node).weight > SHARING_WEIGHT;
}

/** Whether a node's output may hold objects that the walk's cache holds too. */
export function buildsCachedOutputs(node: object): boolean {
  const { usesCache, mayConvert } = measureOf(node);
  return usesCache && mayConvert;
}

/** Whether a tree is too shallow to reach `maxDepth` or the end of the call stack. */
export function staysWithin(node: SchemaNode, maxDepth: number): boolean {
  return measureOf(node).height <= Math.min(maxDepth, 1000);
}
