import type { Mismatch } from '../core/mismatch';
import type { Hash } from '../values/kinds';
import type { Walk } from './walk';

export type Fields = ReadonlyMap<PropertyKey, Node>;

/** A compiled template. `run` checks a value, and the rest tells other nodes what this one is. */
export interface Node {
  /** The template as it is printed. */
  readonly template: unknown;
  /** The output for a value, or `INVALID`. */
  run(value: unknown, walk: Walk): unknown;

  /** It or a node below it can change a value, so a container around it gives a copy. */
  readonly converts?: boolean;
  /** The same, or there is a `Lazy` below it, of which nothing is known yet. */
  readonly mayConvert?: boolean;
  /** As a key's template, it lets the key be absent. */
  readonly optional?: boolean;
  /** The message of a `Describe`. */
  readonly message?: (mismatch: Mismatch) => string;

  /** The name of the built-in type that it stands for. */
  readonly type?: string;
  /** The kinds of value that a leaf is about, such as `'Number'`. */
  readonly kinds?: readonly string[];
  /** The only values that it accepts, apart from those of `inner`. */
  readonly literals?: readonly unknown[];
  /** It reads strings as other values. */
  readonly casts?: boolean;
  /** It is a compiled schema with the option `cast`. */
  readonly hasCastOption?: boolean;

  /** For a container: whether it looks inside values of this kind. */
  readonly takes?: (value: unknown) => boolean;
  readonly fields?: Fields;
  /** For a hash: what happens to an undeclared key, or the node that its value must match. */
  readonly undeclared?: Node | 'reject' | 'allow' | 'strip';

  /** The node that it wraps. */
  readonly inner?: Node;
  /** It accepts just what `inner` does, with the same output. */
  readonly transparent?: boolean;
  /** It adds a rule to `inner`. */
  readonly refines?: boolean;
  /** It passes the output of `inner` through a function. */
  readonly transforms?: boolean;
  /** For a `Lazy`: compiles the node that it stands for. */
  readonly resolve?: () => Node;
  readonly alternatives?: readonly Node[];
  /** The parts of a `Both` or an `AllOf`, or the template of a `Fallback` or a `Trimmed`. */
  readonly peers?: readonly Node[];
  /** For a `Both` or an `AllOf`: its answer to `branchesOf`. */
  readonly branchesFor?: (value: Hash) => Fields[];
}

/** What follows for a node from its children. `converts` says that it changes values itself. */
export function conversionsOf(
  children: readonly Node[],
  converts = false,
): Pick<Node, 'converts' | 'mayConvert'> {
  return {
    converts: converts || children.some((child) => child.converts),
    mayConvert: converts || children.some((child) => child.mayConvert),
  };
}

/** A node around another one, which differs from it as `own` says. It converts if either does. */
export function wrap(inner: Node, own: Partial<Node>): Node {
  const { template, run, optional } = inner;
  return { template, run, optional, inner, ...own, ...conversionsOf([inner], own.converts) };
}

/** The node that a wrapper or a `Lazy` leads to. */
export function innerOf(node: Node): Node | undefined {
  return node.inner ?? node.resolve?.();
}

/** The children that see the same value as the node, and not a part of it. */
export function peersOf(node: Node): readonly Node[] {
  const inner = innerOf(node);
  return node.alternatives ?? node.peers ?? (inner ? [inner] : []);
}

/** Whether a node passes a test, or any that `follow` leads to from it. */
export function somePeer(node: Node, test: (peer: Node) => unknown, follow = peersOf): boolean {
  const reached = new Set([node]);
  // A Set's iterator reaches the items that are added while it runs.
  for (const peer of reached) {
    if (test(peer)) return true;
    for (const next of follow(peer)) reached.add(next);
  }
  return false;
}

/** The values of a node that consists only of literals. With `exactly`, no wrapper may change that. */
export function literalsOf(node: Node, exactly = false): readonly unknown[] | undefined {
  const { inner, alternatives, literals } = node;
  if (inner && exactly && !node.transparent) return undefined;
  const lists = (inner ? [inner] : alternatives)?.map((child) => literalsOf(child, exactly));
  if (!lists) return literals;
  return lists.includes(undefined) ? undefined : [...new Set([literals ?? [], ...lists].flat())];
}
