import { TooDeep } from '../core/errors';
import type { Limits } from '../core/findings';
import { INVALID } from '../core/invalid';
import { isLarge, measure, measureOf, staysWithin } from '../core/measure';
import { BuiltInNode, type SchemaNode } from '../core/node';
import type { CodeWriter, Exits } from '../core/protocol';
import { callUserCode } from '../core/user-code';
import { Walk } from '../core/walk';
import { Conversions } from './conversions';
import { Program } from './program';

type Statements = (exits: Exits) => string;

/** Is told how many steps were interpreted for a node whose code was postponed. */
export type OnInterpreted = (steps: number) => void;

/**
 * Writes the code of one tree, and knows no node type. A routine takes the value `v`, the depth `d`
 * unless the tree is plain, and the walk `w`, which is only made where some routine needs it. It
 * gives a boolean or, where an output is wanted, that or `INVALID`.
 */
export class Writer implements CodeWriter {
  readonly plain: boolean;
  readonly depth: string;
  counting = false;
  preserving = false;
  needsWalk = false;
  readonly program = new Program();
  /** The parameters of a routine after `v`. */
  readonly context: string;
  /** The nodes that have been written so far. */
  readonly written = new Set<SchemaNode>();
  readonly #conversions = new Conversions();
  /** The names of each node's routines, by their modes. */
  readonly #routines = new Map<SchemaNode, string[]>();
  readonly #shared = new Map<SchemaNode, string[]>();
  readonly #countingDepth = new Set<SchemaNode | undefined>();
  #currentNode: SchemaNode | undefined;

  constructor(
    readonly root: SchemaNode,
    readonly limits: Limits,
    private readonly onInterpreted: OnInterpreted,
  ) {
    this.plain = staysWithin(root, limits.maxDepth);
    this.depth = this.plain ? '0' : 'd';
    this.context = this.plain ? ',w' : ',d,w';
  }

  get converts(): boolean {
    return this.canConvert(this.root);
  }

  get enter(): string {
    this.#countingDepth.add(this.#currentNode);
    if (this.plain) return '';
    return `if(d++>=${this.limits.maxDepth})throw ${this.constant(new TooDeep())};`;
  }

  get tally(): string {
    this.needsWalk = true;
    return 'w';
  }

  constant(value: unknown): string {
    return this.program.constant(value);
  }

  variable(): string {
    return this.program.variable();
  }

  canConvert(node: SchemaNode): boolean {
    return this.#conversions.canConvert(node);
  }

  check(node: SchemaNode, value: string, output?: string): string {
    this.written.add(node);
    if (!this.canConvert(node)) {
      const test = this.under(VERDICT_MODES, () => this.#emit(node, value));
      return output ? `(${test}&&${this.give(output, value)})` : test;
    }
    const verdictOnly = node.emit.length < 3;
    return verdictOnly && (output || this.counting)
      ? this.callOut(node, value, output)
      : this.#emit(node, value, output);
  }

  #emit(node: SchemaNode, value: string, output?: string): string {
    const outer = this.#currentNode;
    this.#currentNode = node;
    const test = `(${node.emit(this, value, output)})`;
    this.#currentNode = outer;
    return node instanceof BuiltInNode ? test : this.#guardUserNode(node, test, value, output);
  }

  #guardUserNode(node: SchemaNode, ownTest: string, value: string, output?: string): string {
    const test = this.#withOwnOutput(node, ownTest);
    if (this.plain || this.#countingDepth.has(node)) return test;
    // If its code does not count the depth, that code is only safe far from the limit.
    const { height } = measure(measureOf(node).children);
    const nearLimit = this.callOut(node, value, output);
    if (height === Infinity) return nearLimit;
    return `(d+${height}<=${this.limits.maxDepth}?${test}:${nearLimit})`;
  }

  evaluate(node: SchemaNode, value: string): { test: string; result: string } {
    const output = this.canConvert(node) ? this.variable() : undefined;
    const test = this.#withOwnOutput(node, this.check(node, value, output));
    return { test, result: output ?? value };
  }

  /** The test of a node whose output the user's code may change, and so must share with nothing. */
  #withOwnOutput(node: SchemaNode, test: string): string {
    const mayShare = measureOf(node).usesCache && this.canConvert(node);
    return mayShare ? `(${this.tally}.memo.stopSharing(),${test})` : test;
  }

  ask(node: SchemaNode, value: string): string {
    const test = this.under(VERDICT_MODES, () => this.check(node, value));
    if (!this.canConvert(node)) return test;
    // A union or an interpreted node within it still adds to the walk's counts, so restore them.
    const [casts, strips, answer] = [this.variable(), this.variable(), this.variable()];
    const restore = `w&&(w.casts=${casts},w.strips=${strips})`;
    return `(${casts}=w?.casts,${strips}=w?.strips,${answer}=${test},${restore},${answer})`;
  }

  give(output: string | undefined, expression: string): string {
    return output ? `(${output}=${expression},true)` : 'true';
  }

  call(node: SchemaNode, action: (value: unknown) => unknown, value: string): string {
    return `${this.constant(callUserCode)}(${this.constant(node)},${this.constant(action)},${value})`;
  }

  under(modes: { counting?: boolean; preserving?: boolean }, write: () => string): string {
    const { counting, preserving } = this;
    this.counting = modes.counting ?? counting;
    this.preserving = modes.preserving ?? preserving;
    const text = write();
    this.counting = counting;
    this.preserving = preserving;
    return text;
  }

  callOut(node: SchemaNode, value: string, output?: string, onInterpreted?: OnInterpreted): string {
    // The counts and the cache belong to the walk, so all calls must be given the same one.
    this.needsWalk ||= this.counting || isLarge(node);
    const { limits } = this;
    const modes = { keepUnchanged: this.preserving };
    const run = (item: unknown, depth: number, walk = new Walk(limits)): unknown => {
      const { steps } = walk;
      walk.depth = depth;
      walk.building = output !== undefined;
      const result = walk.delegate(node, item, modes);
      walk.building = false;
      onInterpreted?.(walk.steps - steps);
      return result;
    };
    return this.#succeeds(`${this.constant(run)}(${value},${this.depth},w)`, output);
  }

  interpret(node: SchemaNode, value: string): string {
    return this.callOut(node, value);
  }

  postpone(node: SchemaNode, value: string, output?: string): string {
    return this.callOut(node, value, output, this.onInterpreted);
  }

  share(node: SchemaNode, value: string, output?: string): string {
    const modes = { counting: this.counting, preserving: this.preserving };
    const statements: Statements = (exits) =>
      this.under(modes, () => exits.with((own) => this.check(node, 'v', own)));
    // It is written later, since definitions can refer to one another deeper than the call stack allows.
    const name = this.#nameOf(this.#shared, node, output, (fresh) =>
      this.program.later(() => this.#define(fresh, 'v,d,w', statements, output)),
    );
    const call = `${this.tally}.memo.run(${name},${value},${this.depth},w)`;
    return output ? this.#succeeds(call, output) : call;
  }

  routine(node: SchemaNode, value: string, statements: Statements, output?: string): string {
    const name = this.#nameOf(this.#routines, node, output, (fresh) =>
      this.#define(fresh, `v${this.context}`, statements, output),
    );
    const call = `${name}(${value}${this.context})`;
    return output ? this.#succeeds(call, output) : call;
  }

  /** The test that a call gives an output, which it stores. */
  #succeeds(call: string, output: string | undefined): string {
    return `(${output ? `(${output}=${call})` : call}!==${this.constant(INVALID)})`;
  }

  /** The name of a node's routine for the present modes. `define` is called where it is new. */
  #nameOf(
    routines: Map<SchemaNode, string[]>,
    node: SchemaNode,
    output: string | undefined,
    define: (name: string) => void,
  ): string {
    const mode = (output ? 1 : 0) + 2 * +this.counting + 4 * +this.preserving;
    const names = routines.get(node) ?? [];
    if (!names[mode]) {
      names[mode] = this.program.newName();
      routines.set(node, names);
      define(names[mode]);
    }
    return names[mode];
  }

  #define(
    name: string,
    parameters: string,
    statements: Statements,
    output: string | undefined,
  ): void {
    const exits = this.exits(output !== undefined);
    this.program.define(name, parameters, () => statements(exits) + exits.accept('v'));
  }

  exits(building: boolean): Exits {
    const failure = building ? this.constant(INVALID) : 'false';
    return {
      building,
      reject: `return ${failure};`,
      accept: (expression) => `return ${building ? expression : 'true'};`,
      with: (write) => {
        if (!building) return `return ${write(undefined)};`;
        const output = this.variable();
        return `return (${write(output)})?${output}:${failure};`;
      },
    };
  }
}

/** Neither mode affects a verdict. */
const VERDICT_MODES = { counting: false, preserving: false };
