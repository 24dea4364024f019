import { invalidTemplate } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import type { Presence, SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { print, printCall, type Print } from '../../print/print';
import type { Infer, InferInput, Template } from '../../types/infer';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { isFunction } from '../../values/kinds';
import { helper } from '../kit/helper';
import { OptionalSchema } from './optional';
import { demandMatch } from '../kit/sample';

class DefaultSchema extends OptionalSchema {
  readonly #fallback: unknown;
  readonly #place: unknown[];

  constructor(inner: SchemaNode, fallback: unknown, context: CompileContext) {
    super(inner);
    this.converts = true;
    this.forgivesAbsence = false;
    this.#fallback = copy(fallback, (part) => context.watch(part));
    this.#place = [...context.place];
    if (!isFunction(fallback)) demandMatch('the default', this.#fallback, inner, context);
  }

  override get presence(): Presence {
    return 'defaulted';
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const output = super.evaluate(value, walk);
    // An `Optional` within has taken a blank string for absent.
    const blank = output === undefined && typeof value === 'string' && !value.trim();
    return blank ? this.whenAbsent(walk) : output;
  }

  protected override whenAbsent(walk: Walk): unknown {
    const fallback = this.#fallback;
    if (!isFunction(fallback))
      return this.inner.evaluate(walk.building ? copy(fallback) : fallback, walk);
    const made = walk.call(this, () => fallback(), undefined);
    if (made === INVALID) return INVALID;
    const output = walk.attempt(this.inner, made);
    if (output !== INVALID) return output;
    const shown = walk.limits.showValues ? print(made) : 'a value';
    throw invalidTemplate(
      this.#place,
      `the default's factory gave ${shown}, which does not match ${print(this.inner)}`,
    );
  }

  override mismatchCode(): string {
    return 'transform';
  }

  override source(print: Print): string {
    return printCall(print, 'Default', [this.inner, this.#fallback]);
  }

  protected override emitAbsent(code: CodeWriter, value: string): string {
    if (isFunction(this.#fallback)) return code.interpret(this, value);
    return code.check(this.inner, code.constant(this.#fallback));
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    const schema = json.of(this.inner);
    const noted = json.io === 'input' || !this.inner.converts;
    return noted && isJSON(this.#fallback) ? { ...schema, default: this.#fallback } : schema;
  }

  override example(make: ExampleMaker): unknown {
    return isFunction(this.#fallback) ? super.example(make) : this.#fallback;
  }
}

/** `T`, with a value for where the key is absent or `undefined`. A function is called to make one. */
export function Default<const T extends Template>(
  template: T,
  fallback: NoInfer<InferInput<T> | (() => InferInput<T>)>,
): SchemaNode<Infer<T>, InferInput<T> | undefined, 'defaulted'> {
  return helper('Default', [template, fallback], (context) => {
    return new DefaultSchema(context.compile(template), fallback, context);
  });
}
