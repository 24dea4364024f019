import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measure, measureOf } from '../../core/measure';
import type { MismatchCode, Params } from '../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { EmitExplanation } from '../../core/part-checker';
import type { CodeWriter, ExampleMaker, Exits } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { isArray } from '../../values/kinds';
import { emitCast } from '../kit/cast-code';
import { failKind } from '../kit/kind';
import { alwaysCopies, collectsOutputs } from '../kit/output';

/** The lengths that a list may have. An open bound is `null`. */
export interface Sizes {
  readonly min: number | null;
  readonly max: number | null;
}

const NO_POSITIONS: readonly SchemaNode[] = [];

/** An array whose first elements match by position, and the others one node. */
export class ArraySchema extends BuiltInNode {
  protected readonly min: number;
  protected readonly max: number;
  /** The walk and the depth at which this node is treating a single value as an array of one. */
  private wrapping: [Walk, number] | undefined = undefined;

  constructor(
    protected readonly rest: SchemaNode | undefined,
    private readonly cast: boolean,
    private readonly sizes: Sizes = { min: null, max: rest ? null : 0 },
    protected readonly positions = NO_POSITIONS,
  ) {
    super(measure(rest ? [...positions, rest] : positions, cast));
    this.min = sizes.min ?? 0;
    this.max = sizes.max ?? Infinity;
  }

  override '~structure'(): Structure {
    const { positions, rest, cast, min } = this;
    const first = positions[0] ?? rest;
    const readsText = cast && first !== undefined && measureOf(first).converts;
    return { takes: isArray, elements: { positions, rest, min }, readsText };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!isArray(value)) return this.evaluateSingle(value, walk);
    walk.enter(value);
    let valid = this.checkLength(value.length, value, walk);
    const explained = walk.explaining && walk.partChecker?.explainParts(this, value, walk);
    if (explained) return explained;
    const output: unknown[] | undefined = collectsOutputs(this['~measure'], walk) ? [] : undefined;
    let changed = alwaysCopies(this['~measure'], walk);
    for (let index = 0; index < value.length && (valid || walk.explaining); index++) {
      const node = index < this.positions.length ? this.positions[index] : this.rest;
      if (!node) break;
      const item = value[index];
      const result = walk.evaluate(node, item, index);
      valid &&= result !== INVALID;
      changed ||= !Object.is(result, item);
      output?.push(result);
    }
    if (!valid) return INVALID;
    return output && changed ? output : value;
  }

  /** Under `cast` a single value is an array of one. That array does not count towards the depth. */
  private evaluateSingle(value: unknown, walk: Walk): unknown {
    const outer = this.wrapping;
    // Under a recursive template, the same value could be wrapped over and over.
    const again = outer !== undefined && outer[0] === walk && outer[1] === walk.depth;
    if (!this.cast || value === undefined || again) return failKind(this, 'Array', value, walk);
    const fits = this.checkLength(1, value, walk);
    const first = this.positions[0] ?? this.rest;
    if (!first || !(fits || walk.explaining)) return INVALID;
    try {
      this.wrapping = [walk, walk.depth];
      walk.casts++;
      const result = walk.delegate(first, value);
      return fits && result !== INVALID ? [result] : INVALID;
    } finally {
      this.wrapping = outer;
    }
  }

  private checkLength(length: number, value: unknown, walk: Walk): boolean {
    if (length >= this.min && length <= this.max) return true;
    walk.fail(this, value, { code: 'length', length });
    return false;
  }

  override mismatchCode(): MismatchCode {
    return 'length';
  }

  override mismatchParams(): Params {
    return { ...this.sizes, unit: 'items' };
  }

  override '~expression'(): unknown {
    return this.rest ? [this.rest] : [];
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const statements = (exits: Exits): string =>
      `if(!${code.constant(isArray)}(v))${this.emitSingle(code, exits)}${code.enter}${this.emitList(code, exits)}`;
    return code.routine(this, value, statements, output);
  }

  private emitSingle(code: CodeWriter, exits: Exits): string {
    const first = this.positions[0] ?? this.rest;
    if (!this.cast || !first || this.min > 1 || this.max < 1) return exits.reject;
    const recursive = measureOf(first).weight === Infinity;
    if (recursive) return exits.with((output) => code.callOut(this, 'v', output));
    return exits.with(
      (output) =>
        `v!==void 0&&${code.check(first, 'v', output)}&&${emitCast(code)}&&${code.give(output, `[${output}]`)}`,
    );
  }

  private emitList(code: CodeWriter, exits: Exits): string {
    const { min, max, positions, rest } = this;
    const copies = this['~measure'].converts && !code.preserving;
    const element = (node: SchemaNode, index: string): string => {
      const check = `x=v[${index}];if(!${code.check(node, 'x', exits.building ? 'y' : undefined)})${exits.reject}`;
      const change = copies ? '' : `changed||=!${code.constant(Object.is)}(x,y);`;
      return exits.building ? `${check}o[${index}]=y;${change}` : check;
    };
    return [
      min > 0 ? `if(v.length<${min})${exits.reject}` : '',
      max < Infinity ? `if(v.length>${max})${exits.reject}` : '',
      exits.building ? `const o=new ${code.constant(Array)}(v.length);` : '',
      `let x,y,changed=${copies};`,
      ...positions.map((node, index) => `if(v.length>${index}){${element(node, `${index}`)}}`),
      rest ? `for(let i=${positions.length};i<v.length;i++){${element(rest, 'i')}}` : '',
      exits.accept('changed?o:v'),
    ].join('');
  }

  override get emitExplanation(): EmitExplanation | undefined {
    const { rest, positions, min, max } = this;
    // An element without parts is no dearer to evaluate once than to test and then evaluate.
    if (!rest || positions.length || measureOf(rest).weight === 1) return undefined;
    return (code, parts) => {
      const isUnusual = `!${code.constant(isArray)}(v)||v.length<${min}||v.length>${code.constant(max)}`;
      const explain = parts.withWalk(`e.partChecker.evaluateFailing(${code.constant(rest)},x,i,e)`);
      const loop = `for(let i=0;i<v.length&&e.explaining;i++){x=v[i];if(${parts.fails(rest, 'i')})${explain}}`;
      return `if(${isUnusual})${parts.decline}${parts.enter}${loop}`;
    };
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return { type: 'array', ...(this.rest ? { items: json.of(this.rest, 0) } : { maxItems: 0 }) };
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny(this.rest ? [this.rest] : [], 0);
  }
}
