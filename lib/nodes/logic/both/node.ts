import type { JSONSchema, JSONWriter } from '../../../core/json-writer';
import { measureOf } from '../../../core/measure';
import type { Modes } from '../../../core/modes';
import type { SchemaNode } from '../../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../../core/protocol';
import { outputPeersIn, structuresFrom } from '../../../core/structure';
import type { Walk } from '../../../core/walk';
import { isInstance } from '../../../values/classes';
import { Leaf } from '../../kit/leaf';
import { ChainSchema } from './chain';
import { evaluateTracked } from './stripped-keys';

const KEEP_UNCHANGED: Modes = { keepUnchanged: true };
const TRIAL: Modes = { keepUnchanged: true, assumeAsyncRules: true };

/**
 * `Both`. Mostly that is just a chain of parts. But a hash or an array that converts returns a copy,
 * and a copy can spoil the value for another part in two ways:
 *
 * 1. It has lost its class and its identity. `Both(shape, Money)` needs the class, and recursion needs
 *    the identity to find cached results. So the parts run in the mode `keepUnchanged`.
 * 2. It lacks the stripped keys, which another part may declare. So where two parts are containers
 *    and keys are stripped, `StrippedKeys` tracks them. That is slow, and has no generated code.
 */
export class BothSchema extends ChainSchema {
  /** The parts alone, for visits under other modes. */
  private readonly chain: ChainSchema;
  private containerCount: number | undefined = undefined;

  constructor(
    parts: readonly SchemaNode[],
    private readonly underStrip: boolean,
  ) {
    super(parts);
    this.chain = new ChainSchema(parts);
  }

  /** How many parts may look inside the value. It is counted on first use, after compiling. */
  private get containers(): number {
    return (this.containerCount ??= this.parts.filter(mayBeContainer).length);
  }

  /** Even where this is false, a part may strip under options of its own. Only running it shows that. */
  private get expectsStripping(): boolean {
    return this.underStrip && this['~measure'].converts;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const containers = this['~measure'].mayConvert ? this.containers : 0;
    const copyIsHarmless = containers === 0 || (containers === 1 && !isInstance(value));
    if (copyIsHarmless) return super.evaluate(value, walk);
    // An outer `Both` that tracks the keys does so for this one too.
    if (containers === 1 || walk.strippedKeys)
      return walk.delegate(this.chain, value, KEEP_UNCHANGED);
    if (this.expectsStripping) return evaluateTracked(this.chain, value, walk);

    const { casts, strips, explaining } = walk;
    // Mismatches cannot be taken back, so an explaining walk starts with a trial run.
    const output = explaining
      ? walk.attempt(this.chain, value, TRIAL)
      : walk.delegate(this.chain, value, KEEP_UNCHANGED);
    const hasStripped = walk.strips > strips;
    if (!hasStripped && !explaining) return output;
    walk.casts = casts;
    walk.strips = strips;
    return hasStripped
      ? evaluateTracked(this.chain, value, walk)
      : walk.delegate(this.chain, value, KEEP_UNCHANGED);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const containers = code.canConvert(this) ? this.containers : 0;
    if (containers === 0) return super.emit(code, value, output);
    if (containers === 1) return this.emitUnlessInstance(this.chain, code, value, output);
    if (this.expectsStripping) return code.callOut(this, value, output);
    return code.routine(this, value, (exits) => this.emitUntracked(code, exits), output);
  }

  /** The code of `usual`. An instance of a class is left to `evaluate`. */
  protected emitUnlessInstance(
    usual: SchemaNode,
    code: CodeWriter,
    value: string,
    output: string | undefined,
  ): string {
    const interpreted = code.callOut(this, value, output);
    return `${code.constant(isInstance)}(${value})?${interpreted}:${code.check(usual, value, output)}`;
  }

  /** Runs the parts, and leaves the value to `evaluate` if they have stripped a key. */
  private emitUntracked(code: CodeWriter, exits: Exits): string {
    const { tally } = code;
    const [matched, output] = [code.variable(), exits.building ? code.variable() : undefined];
    const modes = { preserving: true, counting: true };
    const test = code.under(modes, () => code.check(this.chain, 'v', output));
    const interpreted = exits.with((own) => code.callOut(this, 'v', own));
    return (
      `const {casts,strips}=${tally};${matched}=${test};` +
      `if(${tally}.strips!==strips){${tally}.casts=casts;${tally}.strips=strips;${interpreted}}` +
      `if(!${matched})${exits.reject}${exits.accept(`${output}`)}`
    );
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.allOf(this.parts);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAll(this, this.parts);
  }
}

/** A `Lazy` counts as a container, so that the answer does not change once it has been called. */
function mayBeContainer(node: SchemaNode): boolean {
  if (node instanceof Leaf) return false;
  return [...structuresFrom([node], outputPeersIn)].some(([peer, structure]) => {
    if (structure.takes ?? structure.fields ?? structure.resolve) return true;
    // A user's container need not declare anything.
    return measureOf(peer).children.length > 0 && outputPeersIn(structure).length === 0;
  });
}
