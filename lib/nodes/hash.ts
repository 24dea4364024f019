import { INVALID } from '../core/invalid';
import type { WrongKeys } from '../core/mismatch';
import { SchemaNode } from '../core/node';
import type { CodeWriter, CompileContext, ExampleMaker, Fields } from '../core/protocol';
import type { JSONSchema, JSONWriter } from '../core/protocol';
import type { Walk } from '../core/walk';
import type { Print } from '../print/print';
import { ABSENT, isUniversal, readKey, writeKey } from '../values/keys';
import { isHash, kindOf, type Hash } from '../values/kinds';
import { isBlank } from './cast';
import { emitHash, emitNoExtraKeys } from './hash-code';
import { wrongKeysProblem } from './wrong-keys';

/** How the keys of one value relate to the declared ones. */
export interface Layout {
  /** The value's spelling of each declared key. */
  readonly keys: readonly unknown[];
  readonly undeclared: readonly unknown[];
  /** Each key that the value spells more than once, followed by those spellings. */
  readonly ambiguous?: readonly (readonly unknown[])[];
}

/** A hash with declared keys. */
export class HashSchema extends SchemaNode implements Fields {
  readonly extraKeys: Fields['extraKeys'];
  readonly #usual: Layout;
  readonly #anyUniversal: boolean;
  #indexes?: Map<unknown, number>;

  constructor(
    readonly keys: readonly unknown[],
    readonly nodes: readonly SchemaNode[],
    context: CompileContext,
  ) {
    super();
    this.extraKeys = context.options.extraKeys;
    this.converts = this.extraKeys === 'strip';
    this.#usual = { keys, undeclared: [] };
    this.#anyUniversal = this.direct && keys.some(isUniversal);
  }

  get kind(): string {
    return 'Hash';
  }

  /** Whether a declared key is simply read as `value[key]`. */
  get direct(): boolean {
    return true;
  }

  /** Whether the value is of the kind that this node looks into. */
  takes(value: unknown): boolean {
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

  layoutOf(value: object, undeclaredMatter: boolean): Layout {
    const { keys } = this;
    let undeclared: unknown[] | undefined;
    let next = 0;
    if (undeclaredMatter) {
      for (const key in value) {
        // Data mostly comes in the template's order, which saves the look-up.
        const index = key === keys[next] ? next : this.indexOf(key);
        if (index !== undefined) next = index + 1;
        else if (Object.hasOwn(value, key)) (undeclared ??= []).push(key);
      }
    }
    return undeclared ? { keys, undeclared } : this.#usual;
  }

  read(value: object, key: unknown): unknown {
    return readKey(value as Hash, key as PropertyKey, this.#anyUniversal && isUniversal(key));
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!this.takes(value)) {
      if (!walk.explaining) return INVALID;
      const claim = `to be a ${this.kind}, but got ${kindOf(value)}`;
      return walk.fail(this, value, { code: 'type', claim });
    }
    walk.enter(value);
    const hash = value as object;
    const layout = this.layoutOf(hash, this.looksAtUndeclared(walk));
    const output = walk.building && this.createOutput();
    let valid = this.checkKeys(hash, layout, walk);
    let changed = this.converts;

    const { keys, nodes } = this;
    for (let index = 0; index < nodes.length && (valid || walk.explaining); index++) {
      const node = nodes[index];
      const key = layout.keys[index];
      const item = this.read(hash, key);
      // A missing key has been reported with the key set, where reports are wanted.
      const missing = (item === ABSENT || !valid) && isMissing(node, item, walk);
      const result = missing
        ? INVALID
        : walk.evaluate(node, item === ABSENT ? undefined : item, key);
      if (result === INVALID) valid = false;
      else if (output) {
        const stays = result !== undefined || item === undefined || node.presence === 'required';
        if (stays) this.write(output, keys[index], result);
        changed ||= !Object.is(result, item === ABSENT ? undefined : item);
      }
    }

    for (const key of layout.undeclared) {
      if (!valid && !walk.explaining) break;
      const node = this.nodeForUndeclared(key);
      if (!node && !(output && this.extraKeys === 'allow')) continue;
      const item = this.read(hash, key);
      const result = node ? walk.evaluate(node, item, key) : item;
      if (result === INVALID) valid = false;
      else if (output) {
        this.write(output, this.nameOf(key), result);
        changed ||= !Object.is(result, item);
      }
    }
    return valid ? (changed && output) || value : INVALID;
  }

  protected looksAtUndeclared(walk: Walk): boolean {
    return this.extraKeys === 'reject' || (walk.building && this.extraKeys === 'allow');
  }

  protected nodeForUndeclared(_key: unknown): SchemaNode | undefined {
    return undefined;
  }

  /** An undeclared key as the output has it. */
  protected nameOf(key: unknown): unknown {
    return key;
  }

  /** Missing keys are only looked for to explain. Reading the values finds them anyway. */
  protected checkKeys(value: object, layout: Layout, walk: Walk): boolean {
    const extra = this.extraKeys === 'reject' ? layout.undeclared : [];
    return walk.explaining
      ? this.judgeKeys(value, layout, walk, {
          missingKeys: this.missingKeys(value, layout, walk),
          extraKeys: [...extra],
        })
      : !extra.length && !layout.ambiguous;
  }

  protected missingKeys(value: object, layout: Layout, walk: Walk): unknown[] {
    return this.keys.filter((_, index) =>
      isMissing(this.nodes[index], this.read(value, layout.keys[index]), walk),
    );
  }

  protected judgeKeys(
    value: object,
    layout: Layout,
    walk: Walk,
    wrong: WrongKeys,
    note?: string,
  ): boolean {
    const right = !wrong.missingKeys.length && !wrong.extraKeys.length && !layout.ambiguous;
    if (!right && walk.explaining)
      walk.fail(this, value, wrongKeysProblem(wrong, layout.ambiguous, note));
    return right;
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

  override source(print: Print): string {
    return print(this.assemble(this.keys.map((key, index) => [key, this.nodes[index]])));
  }

  override emit(code: CodeWriter, value: string): string {
    if (!this.direct) return super.emit(code, value);
    return code.routine(this, value, () =>
      emitHash(code, this, this.extraKeys === 'reject' ? emitNoExtraKeys(code, this.keys) : ''),
    );
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return this.kind === 'Hash' ? json.hash(this) : json.refuse(this);
  }

  override example(make: ExampleMaker): unknown {
    return this.assemble(make.entries(this));
  }
}

function isMissing(node: SchemaNode, item: unknown, walk: Walk): boolean {
  return (item === ABSENT || isBlank(node, item, walk)) && node.presence === 'required';
}
