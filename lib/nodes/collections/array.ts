import { INVALID } from '../../core/invalid';
import type { MismatchCode } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import { isArray, kindOf } from '../../values/kinds';

/** An array whose every element matches one node. Without a node, the empty array. */
export class ArraySchema extends SchemaNode {
  /** The walk and depth at which this node is trying a lone value. */
  #trying?: [Walk, number];

  constructor(
    protected readonly element: SchemaNode | undefined,
    protected readonly cast: boolean,
  ) {
    super();
    this.converts = cast;
  }

  get readsText(): boolean {
    return this.cast && !!this.nodeAt(0)?.converts;
  }

  /** Whether the value is of the kind that this node looks into. */
  takes(value: unknown): boolean {
    return isArray(value);
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (isArray(value)) {
      walk.enter(value);
      return this.evaluateList(value, value, walk);
    }
    // Under a recursive template, the same value could be wrapped over and over.
    const outer = this.#trying;
    if (this.cast && value !== undefined && !(outer?.[0] === walk && outer[1] === walk.depth)) {
      try {
        this.#trying = [walk, walk.depth];
        walk.casts++;
        return this.evaluateList([value], value, walk);
      } finally {
        this.#trying = outer;
      }
    }
    return walk.explaining
      ? walk.fail(this, value, { code: 'type', claim: `to be an Array, but got ${kindOf(value)}` })
      : INVALID;
  }

  /** `list` is the value itself, or holds it where it came alone. */
  protected evaluateList(list: unknown[], value: unknown, walk: Walk): unknown {
    let valid = this.fits(list.length);
    if (!valid) walk.fail(this, value, { note: `its length is ${list.length}` });
    const output: unknown[] | false = walk.building && [];
    let changed = this.converts;
    for (let index = 0; index < list.length && (valid || walk.explaining); index++) {
      const node = this.nodeAt(index);
      if (!node) break;
      const item = list[index];
      const result = list === value ? walk.evaluate(node, item, index) : node.evaluate(item, walk);
      if (result === INVALID) valid = false;
      else if (output) {
        output.push(result);
        changed ||= !Object.is(result, item);
      }
    }
    return valid ? (changed && output) || list : INVALID;
  }

  protected fits(length: number): boolean {
    return !!this.element || !length;
  }

  protected nodeAt(_index: number): SchemaNode | undefined {
    return this.element;
  }

  override mismatchCode(): MismatchCode {
    return 'length';
  }

  override source(print: Print): string {
    return print(this.element ? [this.element] : []);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, () => {
      const otherwise = this.cast && code.interpret(this, 'v');
      return `if(!${code.constant(isArray)}(v))return ${otherwise};${code.enter}${this.emitList(code)}`;
    });
  }

  protected emitList(code: CodeWriter, from = 0): string {
    const verdict = !!this.element && code.check(this.element, 'x');
    return `for(let i=${from};i<v.length;i++){const x=v[i];if(!${verdict})return false}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return {
      type: 'array',
      ...(this.element ? { items: json.of(this.element, 0) } : { maxItems: 0 }),
    };
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny(this.element ? [this.element] : [], 0);
  }
}
