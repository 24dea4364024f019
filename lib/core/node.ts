import { NODE, print, type Print } from '../print/print';
import { INVALID } from './invalid';
import type { MismatchCode } from './mismatch';
import type { CodeWriter, CompileContext, ExampleMaker, JSONSchema, JSONWriter } from './protocol';
import type { Limits, Walk } from './walk';

/** Whether a key may be absent from the input, and whether the output then has it. */
export type Presence = 'required' | 'optional' | 'defaulted';

/** The longest that `String(schema)` gets. Shared sub-templates can unfold without practical end. */
const SOURCE_LIMIT = 4e6;

/**
 * The interface between a node type and the rest of the package. Helpers return one, and `Schema`
 * adds the entry points to it. A node defines `check`, or `evaluate` if it has an output of its own.
 */
export abstract class SchemaNode<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
> {
  /** For `Infer`. It does not exist at run time. */
  declare readonly '~types': { output: Output; input: Input; presence: KeyPresence };

  /** The output can differ from the input. The compiler passes this on from child to parent. */
  declare converts?: boolean;

  /** The nodes in and below this one, `Infinity` under recursion. The compiler counts them. */
  declare weight?: number;

  get [NODE](): true {
    return true;
  }

  get presence(): Presence {
    return 'required';
  }

  /** The children that see the same value as this node, and not a part of it. */
  get peers(): readonly SchemaNode[] {
    return [];
  }

  /** The kinds that a string may be read as under `cast`: 'Number', 'BigInt', 'Boolean', 'Date'. */
  get castKinds(): readonly string[] {
    return [];
  }

  /** A container compiles its children here, and returns a new node that holds them. */
  compile(_context: CompileContext): SchemaNode {
    return this;
  }

  /** Whether the value matches. */
  check(_value: unknown, walk: Walk): boolean {
    return walk.abort(this, 'defines neither check() nor evaluate()');
  }

  /** The output for a value that matches, or else `INVALID`. */
  evaluate(value: unknown, walk: Walk): unknown {
    const { failures } = walk;
    const verdict = this.check(value, walk);
    if (verdict === true || walk.settled(this, verdict)) return value;
    return walk.failures > failures ? INVALID : walk.fail(this, value);
  }

  mismatchCode(_value: unknown): MismatchCode {
    return 'custom';
  }

  /** The template as source text. */
  source(_print: Print): string {
    return this.constructor.name;
  }

  /** An expression that is true where the variable named `value` matches. */
  emit(code: CodeWriter, value: string): string {
    return code.interpret(this, value);
  }

  /** The node in JSON Schema 2020-12. Other targets are derived from that. */
  jsonSchema?(json: JSONWriter): JSONSchema;

  /** A value that matches. */
  example?(make: ExampleMaker): unknown;

  toString(): string {
    return print(this, SOURCE_LIMIT);
  }
}

export function isNode(value: unknown): value is SchemaNode {
  return (value as SchemaNode | undefined)?.[NODE] === true;
}

/** Whether a node's output needs building. What lies behind recursion is not known beforehand. */
export function mayConvert(node: SchemaNode): boolean {
  return !!node.converts || node.weight === Infinity;
}

/** Whether a tree is too small to run into `maxDepth` or the end of the call stack. */
export function staysWithin(node: SchemaNode, { maxDepth }: Limits): boolean {
  return (node.weight ?? 1) < Math.min(maxDepth, 1000);
}

/** The nodes that see the same value as the given ones, those included. `visit` sees each first. */
export function withPeers(
  nodes: readonly SchemaNode[],
  visit?: (node: SchemaNode) => void,
): Set<SchemaNode> {
  const found = new Set(nodes);
  for (const node of found) {
    visit?.(node);
    for (const peer of node.peers) found.add(peer);
  }
  return found;
}
