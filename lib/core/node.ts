import { INSPECT, NODE, print, type Print } from '../print/print';
import { INVALID } from './invalid';
import type { JSONSchema, JSONWriter } from './json-writer';
import type { Measure } from './measure';
import type { MismatchCode, Params } from './mismatch';
import type { EmitExplanation } from './part-checker';
import type { CodeWriter, CompileContext, ExampleMaker } from './protocol';
import { peersIn, presenceOf, type Structure } from './structure';
import type { Walk } from './walk';

export { CHECKER, HELPER, isNodeKey } from './markers';

/** Whether a key may be absent from the input, and whether the output then has it. */
export type Presence = 'required' | 'optional' | 'defaulted';

/** The longest that `String(schema)` gets. Shared parts are repeated, which can be exponential. */
const SOURCE_LIMIT = 4e6;

/** The longest that `console.log(schema)` gets. */
const LOG_LIMIT = 10_000;

/**
 * The interface between a node type and the rest of the package. Helpers return one, and `Schema`
 * adds the entry points to it. A node defines `check`, or `evaluate` if it has an output of its own.
 */
export abstract class SchemaNode<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
  Waits extends boolean = boolean,
> {
  /** For `Infer`. It does not exist at run time. */
  declare readonly '~types': { output: Output; input: Input; presence: KeyPresence; waits: Waits };

  /** @deprecated Only built-in nodes have it. Say `converts` in `'~structure'`. */
  declare converts?: boolean;

  /** @deprecated Only built-in nodes have it. */
  declare weight?: number;

  get [NODE](): true {
    return true;
  }

  /** What the compiled node declares about itself. Read another node's with `structureOf`. */
  '~structure'?(): Structure;

  /** @deprecated Say it in `'~structure'`, and read it with `presenceOf`. */
  get presence(): Presence {
    return this['~structure'] ? presenceOf(this) : 'required';
  }

  /** @deprecated Say it in `'~structure'`. */
  get peers(): readonly SchemaNode[] {
    return peersIn(this['~structure']?.() ?? {});
  }

  /** @deprecated Say it in `'~structure'`. */
  get castKinds(): readonly string[] {
    return this['~structure']?.().castKinds ?? [];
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

  /** The facts of the template behind a code, as plain data, and never the value. */
  mismatchParams(_code: MismatchCode, _value: unknown): Params {
    return {};
  }

  /** The template as source text. */
  source(_print: Print): string {
    return this.constructor.name;
  }

  /**
   * An expression that is true where the variable named `value` matches. Where `output` names a
   * variable, it leaves the output there. Without that third parameter, `evaluate` makes outputs.
   */
  emit(code: CodeWriter, value: string, output?: string): string {
    return code.callOut(this, value, output);
  }

  /** The node in JSON Schema 2020-12. Other targets are derived from that. */
  jsonSchema?(json: JSONWriter): JSONSchema;

  /** A value that matches. */
  example?(make: ExampleMaker): unknown;

  /**
   * The template as source text.
   * @example compile({ tags: [String] }).toString(); // => '{ tags: [String] }'
   */
  toString(): string {
    return print(this, SOURCE_LIMIT);
  }

  [INSPECT](): string {
    return print(this, LOG_LIMIT);
  }
}

/**
 * A node of this package. It has the same interface as a user's node, but measures itself, and is
 * trusted to report what it rejects and to count the depth, so the engines need not check that.
 */
export abstract class BuiltInNode<Output = unknown> extends SchemaNode<
  Output,
  Output,
  'required',
  false
> {
  '~measure': Measure;

  constructor(measure: Measure) {
    super();
    this['~measure'] = measure;
  }

  /**
   * What the node is written as in a template: a helper's `Call`, a literal with nodes in place of
   * its templates, or another node. `Patch`, `shapeOf` and `toSource` read it, and `source` prints it.
   */
  '~expression'?(): unknown;

  override source(print: Print): string {
    return print(this['~expression']!());
  }

  /** Like `evaluate`, for a value that generated code has rejected, and so need not be checked again. */
  reject(value: unknown, walk: Walk): unknown {
    return this.evaluate(value, walk);
  }

  /** Writes the code that hands the failing parts of a container to their nodes. It is only for speed. */
  get emitExplanation(): EmitExplanation | undefined {
    return undefined;
  }
}

for (const deprecated of ['converts', 'weight'] as const) {
  Object.defineProperty(BuiltInNode.prototype, deprecated, {
    get(this: BuiltInNode) {
      return this['~measure'][deprecated];
    },
  });
}

export function isNode(value: unknown): value is SchemaNode {
  return (value as SchemaNode | undefined)?.[NODE] === true;
}

/** What a built-in node is written as. It is `undefined` for a user's node, and for a bare name. */
export function expressionOf(node: SchemaNode): unknown {
  return (node as BuiltInNode)['~expression']?.();
}
