import type { SchemaNode } from './node';

/** What follows from a node and all below it. */
export interface Measure {
  children: readonly SchemaNode[];
  /** The number of nodes, `Infinity` under recursion. */
  weight: number;
  /** No check of it descends further into the data than this. */
  height: number;
  /** Some node converts, short of any recursion. */
  converts: boolean;
  /** Some node converts, or lies behind recursion and so is not known yet. */
  mayConvert: boolean;
  /** Some node has a rule to wait for, short of any recursion. */
  waits: boolean;
  /** The `inputKey` of the node, or of one that it wraps. */
  inputKey: PropertyKey | undefined;
}

/** A node up to this weight is cheaper to compile and check twice than to share. */
export const SHARING_WEIGHT = 32;

const NONE: readonly SchemaNode[] = [];

/** The measure of a node over `children`. Those in `asked` have no hand in its output. */
export function measure(children: readonly SchemaNode[], converts = false, asked = NONE): Measure {
  const sum: Measure = {
    children,
    weight: 1,
    height: 1,
    converts,
    mayConvert: converts,
    waits: false,
    inputKey: undefined,
  };
  for (let index = 0; index < children.length; index++) {
    const child = measureOf(children[index]);
    addSize(sum, child);
    if (child === LEAF) continue;
    sum.converts ||= child.converts;
    sum.mayConvert ||= child.mayConvert;
    sum.waits ||= child.waits;
  }
  for (let index = 0; index < asked.length; index++) addSize(sum, measureOf(asked[index]));
  return sum;
}

function addSize(sum: Measure, child: Measure): void {
  sum.weight += child.weight;
  if (child.height >= sum.height) sum.height = child.height + 1;
}

/** The same measure, for a node that descends further than its children say. */
export function unbounded(known: Measure): Measure {
  return { ...known, weight: Infinity, height: Infinity };
}

export const LEAF: Measure = measure(NONE);

/** For a node whose children are yet to be made. */
export const UNKNOWN: Measure = { ...unbounded(LEAF), mayConvert: true };

/** For a node of another version of the package, of which nothing can be assumed. */
const OTHER_VERSION: Measure = { ...UNKNOWN, converts: true };

export function measureOf(node: SchemaNode): Measure {
  return (node as { '~measure'?: Measure })['~measure'] ?? OTHER_VERSION;
}

export function mayConvert(node: SchemaNode): boolean {
  return measureOf(node).mayConvert;
}

export function isLarge(node: SchemaNode): boolean {
  return measureOf(node).weight > SHARING_WEIGHT;
}

/** Whether a tree is too low to run into `maxDepth` or the end of the call stack. */
export function staysWithin(node: SchemaNode, maxDepth: number): boolean {
  return measureOf(node).height <= Math.min(maxDepth, 1000);
}
