import { INVALID } from '../../core/invalid';
import type { Problem } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  Fields,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import { ABSENT, isUniversal, readKey, writeKey } from '../../values/keys';
import { isHash, kindOf, type Hash } from '../../values/kinds';
import { isBlank } from '../modifiers/cast';
import { emitHash, emitUndeclared } from './hash-code';
import { plainlyMatches } from '../scalars/type';
import { wrongKeysProblem } from './wrong-keys';

/** How the keys of one value relate to the declared ones. */
export interface Layout {
  /** The value's spelling of each declared key. */
  readonly keys: readonly unknown[];
  readonly undeclared: readonly unknown[];
  /** Each key that the value spells more than once, followed by those spellings. */
  readonly ambiguous?: readonly (readonly unknown[])[];
}

const NONE: readonly unknown[] = [];

/** A hash with declared keys. Its values are checked first, but its key set is reported first. */
export class HashSchema extends SchemaNode implements Fields, Layout {
  readonly extraKeys: Fields['extraKeys'];
  /** Set by the subclass that gives undeclared keys a meaning. */
  declare readonly openings?: object;
  #anyUniversal?: boolean;
  #indexes?: Map<unknown, number>;

  constructor(
    readonly keys: readonly unknown[],
    readonly nodes: readonly SchemaNode[],
    context: CompileContext,
  ) {
    super();
    this.extraKeys = context.options.extraKeys;
    this.converts = this.extraKeys === 'strip';
  }

  /** The node is itself the layout of a value that has no other keys, so that most need none made. */
  get undeclared(): readonly unknown[] {
    return NONE;
  }

  get kind(): string {
    return 'Hash';
  }

  /** Whether a declared key is simply read as `value[key]`. */
  get direct(): boolean {
    return true;
  }

  /** Whether the value is of the kind that this node looks into. */
  takes(value: unknown): value is Hash {
    return isHash(value);
  }

  /** The position of a key among the declared ones. */
  indexOf(key: unknown): number | undefined {
    this.#indexes ??= new Map(this.keys.map((each, index) => [this.identify(each), index]));
    return this.#indexes.get(this.identify(key));
  }

  /** What all spellings of a key have in common. */
  protected identify(key: unknown): unknown {
    return key;
  }

  layoutOf(value: object): Layout {
    const { keys } = this;
    let undeclared: unknown[] | undefined;
    let next = 0;
    for (const key in value) {
      // Data mostly comes in the template's order, which saves the look-up.
      const index = key === keys[next] ? next : this.indexOf(key);
      if (index !== undefined) next = index + 1;
      else if (Object.hasOwn(value, key)) (undeclared ??= []).push(key);
    }
    return undeclared ? { keys, undeclared } : this;
  }

  read(value: object, key: unknown): unknown {
    const universal = (this.#anyUniversal ??= this.keys.some(isUniversal)) && isUniversal(key);
    return readKey(value as Hash, key as PropertyKey, universal);
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { explaining, failures } = walk;
    if (!this.takes(value)) {
      const claim = explaining && `to be a ${this.kind}, but got ${kindOf(value)}`;
      return claim ? walk.fail(this, value, { code: 'type', claim }) : INVALID;
    }
    walk.enter(value);
    const { keys, nodes } = this;
    const output = walk.building && this.createOutput();
    let changed = this.converts;
    let valid = true;
    let index = 0;

    // While the data follows the template's order, one loop finds both its values and its keys.
    let following = !output && !changed && this.direct && !this.openings;
    if (following) {
      for (const key in value) {
        following = key === keys[index] && Object.prototype.hasOwnProperty.call(value, key);
        if (!following) break;
        const node = nodes[index++];
        if (!valid && !walk.explaining) continue;
        const item = value[key];
        if (plainlyMatches(node, item) || walk.evaluate(node, item, key) !== INVALID) continue;
        if (!explaining) return INVALID;
        valid = false;
      }
      walk.steps += index;
      if (following && this.mayEndAt(index, value)) return valid ? value : INVALID;
    }

    const layout: Layout = following ? this : this.layoutOf(value);
    let missing: unknown[] | undefined;
    for (; index < keys.length && (valid || explaining); index++) {
      const node = nodes[index];
      const key = layout.keys[index];
      const found = this.read(value, key);
      const item = found === ABSENT ? undefined : found;
      const absent = found === ABSENT || (explaining && isBlank(node, found, walk));
      if (absent && node.presence === 'required') {
        if (explaining) (missing ??= []).push(keys[index]);
        valid = false;
      } else if (valid || walk.explaining) {
        const result = walk.evaluate(node, item, key);
        if (result === INVALID) valid = false;
        else if (output) {
          const stays = result !== undefined || found === undefined || node.presence === 'required';
          if (stays) this.write(output, keys[index], result);
          changed ||= !Object.is(result, item);
        }
      }
    }
    if (layout === this && !missing && !this.openings)
      return valid ? (changed && output) || value : INVALID;

    for (const key of layout.undeclared) {
      if (!valid && !walk.explaining) break;
      const node = this.nodeForUndeclared(key);
      if (!node && !(output && this.extraKeys === 'allow')) continue;
      const item = this.read(value, key);
      const result = node ? walk.evaluate(node, item, key) : item;
      if (result === INVALID) valid = false;
      else if (output) {
        this.write(output, this.nameOf(key), result);
        changed ||= !Object.is(result, item);
      }
    }

    if (!valid && !explaining) return INVALID;
    const problem = this.keysProblem(value, layout, walk, missing ?? NONE);
    if (problem && explaining) walk.report(this, value, problem, failures);
    return valid && !problem ? (changed && output) || value : INVALID;
  }

  /** Whether the keys from `index` on are all absent, and that is fine. */
  private mayEndAt(index: number, value: Hash): boolean {
    const { keys, nodes } = this;
    for (; index < keys.length; index++) {
      const { forgivesAbsence } = nodes[index] as { forgivesAbsence?: boolean };
      if (!forgivesAbsence || value[keys[index] as PropertyKey] !== undefined) return false;
    }
    return true;
  }

  protected keysProblem(
    _value: object,
    layout: Layout,
    walk: Walk,
    missing: readonly unknown[],
  ): Problem | undefined {
    return wrongKeysProblem(
      walk,
      missing,
      this.extraKeys === 'reject' ? layout.undeclared : NONE,
      layout.ambiguous,
    );
  }

  protected nodeForUndeclared(_key: unknown): SchemaNode | undefined {
    return undefined;
  }

  /** An undeclared key as the output has it. */
  protected nameOf(key: unknown): unknown {
    return key;
  }

  protected createOutput(): object {
    return {};
  }

  protected write(output: object, key: unknown, item: unknown): void {
    writeKey(output, key as PropertyKey, item);
  }

  protected assemble(entries: [unknown, unknown][]): object {
    const output = this.createOutput();
    for (const [key, item] of entries) this.write(output, key, item);
    return output;
  }

  /** The literal that it was compiled from, with nodes for templates. */
  get shape(): object {
    return this.assemble(this.keys.map((key, index) => [key, this.nodes[index]]));
  }

  override source(print: Print): string {
    return print(this.shape);
  }

  override emit(code: CodeWriter, value: string): string {
    if (!this.direct) return super.emit(code, value);
    return code.routine(this, value, () =>
      emitHash(
        code,
        this,
        this.extraKeys === 'reject' ? emitUndeclared(code, this.keys, 'return false') : '',
      ),
    );
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return this.kind === 'Hash' ? json.hash(this) : json.refuse(this);
  }

  override example(make: ExampleMaker): unknown {
    return this.assemble(make.entries(this));
  }
}
