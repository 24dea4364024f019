import { INVALID } from '../../core/invalid';
import { measure } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { print } from '../../print/print';

/** A list of which from `min` to `max` elements match a node. */
export class ContainsSchema extends BuiltInNode {
  /** Counting can stop here, since no further match would change the verdict. */
  private readonly decisive: number;

  constructor(
    readonly wanted: SchemaNode,
    private readonly min = 1,
    private readonly max = Infinity,
  ) {
    super(measure([wanted]));
    this.decisive = max < Infinity ? max + 1 : min;
  }

  allows(count: number): boolean {
    return count >= this.min && count <= this.max;
  }

  /** The last line of its mismatch's message. */
  get note(): string {
    const { min, max } = this;
    const wanted = print(this.wanted);
    if (min === 1 && max === Infinity) return `no element matches ${wanted}`;
    return `the number of elements that match ${wanted} must be ${rangeInWords(min, max)}`;
  }

  override check(value: unknown, walk: Walk): boolean {
    const list = value as unknown[];
    let count = 0;
    for (let index = 0; index < list.length && count < this.decisive; index++)
      if (walk.evaluate(this.wanted, list[index], index) !== INVALID) count++;
    return this.allows(count);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, () => {
      const count = `const x=v[i];if(${code.check(this.wanted, 'x')})n++`;
      const loop = `for(let i=0;i<v.length&&n<${this.decisive};i++){${count}}`;
      return `${code.enter}let n=0;${loop}return n>=${this.min}&&n<=${this.max};`;
    });
  }

  /** The keywords that it adds to the schema of an array. */
  override jsonSchema(json: JSONWriter): JSONSchema {
    const { min, max } = this;
    const { losses } = json;
    const contains = json.ofInput(this.wanted, 'contains');
    // A looser `contains` finds more elements, which might be too many.
    const capped = max < Infinity && json.losses === losses;
    return {
      contains,
      ...(min !== 1 && { minContains: min }),
      ...(capped && { maxContains: max }),
    };
  }
}

function rangeInWords(min: number, max: number): string {
  if (min === max) return `${min}`;
  if (max === Infinity) return `at least ${min}`;
  return min === 0 ? `at most ${max}` : `from ${min} to ${max}`;
}
