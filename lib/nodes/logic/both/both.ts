import { INVALID } from '../../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../../core/json-writer';
import { measureOf } from '../../../core/measure';
import type { Modes } from '../../../core/modes';
import type { SchemaNode } from '../../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../../core/protocol';
import { outputPeersIn, structuresFrom } from '../../../core/structure';
import type { Walk, Walkable } from '../../../core/walk';
import { printCall, type Print } from '../../../print/print';
import type { Chained } from '../../../types/chain';
import type { PresenceOf, Template } from '../../../types/infer';
import type { WaitsOf } from '../../../types/waits';
import { combinator } from '../../kit/combinator';
import { defineHelper } from '../../kit/define-helper';
import { Leaf } from '../../kit/leaf';
import { ChainSchema } from './chain';
import { demandSatisfiable } from './contradictions';
import { joinedHash } from './merged-hash';
import { isInstance, ledgerOf } from './stripped-keys';

const PRESERVING: Modes = { preserving: true };

/**
 * All of several nodes. Where more than one looks into the value, no part may spoil it for the
 * next: each hands on what it leaves unchanged, and they strip together.
 */
export class BothSchema extends ChainSchema {
  private readonly chain: ChainSchema;
  private containers: number | undefined = undefined;

  constructor(
    parts: readonly SchemaNode[],
    private readonly underStrip: boolean,
    private readonly joined?: SchemaNode,
  ) {
    super(parts);
    this.chain = new ChainSchema(parts);
  }

  /** How many parts may look into the value. Asked on use, when recursion has closed. */
  private get lookers(): number {
    return (this.containers ??= this.parts.filter(mayLookInside).length);
  }

  /** Whether it goes without saying that the parts will have keys to strip. */
  private get strips(): boolean {
    return this.underStrip && this['~measure'].converts;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const lookers = this['~measure'].mayConvert ? this.lookers : 0;
    if (lookers === 0 || (lookers === 1 && !isInstance(value))) return super.evaluate(value, walk);
    if (lookers === 1 || walk.merger) return walk.delegateUnder(PRESERVING, this.chain, value);
    if (this.joined && !isInstance(value)) {
      const output = walk.choose([this.joined], value);
      if (output !== INVALID || !walk.explaining) return output;
    }
    const stripsSurely = this.strips || (walk.explaining && this.wouldStrip(value, walk));
    return stripsSurely ? this.merge(value, walk) : this.mergeIfNeeded(value, walk);
  }

  private mergeIfNeeded(value: unknown, walk: Walk): unknown {
    const { casts, strips, explaining } = walk;
    const output = walk.delegateUnder(PRESERVING, this.chain, value);
    if (explaining || walk.strips === strips) return output;
    walk.casts = casts;
    walk.strips = strips;
    return this.merge(value, walk);
  }

  /** Mismatches cannot be taken back, so a walk that explains finds this out beforehand. */
  private wouldStrip(value: unknown, walk: Walk): boolean {
    const { strips } = walk;
    const probe: Walkable = {
      evaluate: () => (this.chain.evaluate(value, walk), walk.strips > strips),
      mismatchCode: () => 'custom',
    };
    return walk.rehearse(probe, value, PRESERVING) === true;
  }

  private merge(value: unknown, walk: Walk): unknown {
    const { strips } = walk;
    const merger = ledgerOf(walk);
    const output = walk.delegateUnder(
      { building: true, preserving: true, merger },
      this.chain,
      value,
    );
    walk.strips = strips + merger.strippedIn(output);
    return output;
  }

  override source(print: Print): string {
    return printCall(print, 'Both', this.parts);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const lookers = code.canConvert(this) ? this.lookers : 0;
    if (lookers === 0) return super.emit(code, value, output);
    if (lookers > 1 && !this.joined) {
      if (this.strips) return code.callOut(this, value, output);
      return code.routine(this, value, (exits) => this.emitOverlap(code, exits), output);
    }
    const instance = `${code.constant(isInstance)}(${value})`;
    const usual = code.check(this.joined ?? this.chain, value, output);
    return `${instance}?${code.callOut(this, value, output)}:${usual}`;
  }

  private emitOverlap(code: CodeWriter, exits: Exits): string {
    const { tally } = code;
    const [matched, output] = [code.variable(), exits.building ? code.variable() : undefined];
    const modes = { preserving: true, counting: true };
    const test = code.under(modes, () => code.check(this.chain, 'v', output));
    const merged = exits.with((own) => code.callOut(this, 'v', own));
    return (
      `const {casts,strips}=${tally};${matched}=${test};` +
      `if(${tally}.strips!==strips){${tally}.casts=casts;${tally}.strips=strips;${merged}}` +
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

/** What lies behind a `Lazy` counts as a container, so that the answer never changes. */
function mayLookInside(node: SchemaNode): boolean {
  if (node instanceof Leaf) return false;
  return [...structuresFrom([node], outputPeersIn)].some(([peer, structure]) => {
    if (structure.takes ?? structure.fields ?? structure.resolve) return true;
    // A container need not say what it takes.
    return measureOf(peer).children.length > 0 && outputPeersIn(structure).length === 0;
  });
}

/** All of the templates, in order. Each gets the output of the one before. */
export const Both = /* @__PURE__ */ defineHelper('Both', Infinity, bothHelper);

function bothHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): SchemaNode<Chained<Ts>['output'], Chained<Ts>['input'], PresenceOf<Ts[0]>, WaitsOf<Ts>> {
  return combinator('Both', templates, (parts, context) => {
    const underStrip = context.options.extraKeys === 'strip';
    const overlapping = parts.filter((part) => !(part instanceof Leaf)).length > 1;
    if (!overlapping) return new BothSchema(parts, underStrip);
    context.afterwards(() => demandSatisfiable(parts, context));
    return new BothSchema(parts, underStrip, joinedHash(parts, context));
  });
}
