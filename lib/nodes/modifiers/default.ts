import { BOOLEAN, checkOptions } from '../../core/arguments';
import { invalidTemplate } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Call } from '../../print/call';
import { print } from '../../print/print';
import type { Infer, InferInput, Template } from '../../types/infer';
import type { IsOn } from '../../types/input';
import type { KeyMark } from '../../types/renamed';
import type { WaitsOf } from '../../types/waits';
import { copy } from '../../values/copy';
import { isFunction } from '../../values/kinds';
import { isBlank } from '../../values/text';
import { emitCopy } from '../kit/copy-code';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { assertSampleMatches } from '../kit/sample';
import { OptionalSchema } from './optional';

export interface DefaultOptions {
  /** The default replaces `null` too. */
  readonly forNull?: boolean | undefined;
}

class DefaultSchema extends OptionalSchema {
  private readonly fallback: unknown;
  private readonly place: unknown[];

  constructor(
    inner: SchemaNode,
    fallback: unknown,
    private readonly forNull: boolean,
    context: CompileContext,
  ) {
    super(inner, context, true);
    this.fallback = copy(fallback, (part) => context.watch(part));
    this.place = [...context.place];
    if (isFunction(fallback)) this['~measure'].runsUserCode = true;
    else assertSampleMatches('the default', this.fallback, inner, context);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, presence: 'defaulted', values: this.forNull ? [null] : undefined };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (this.isAbsent(value, walk) || (value === null && this.forNull)) return this.fillIn(walk);
    const output = this.next.evaluate(value, walk);
    // An `Optional` within has taken a blank string for absent.
    return output === undefined && isBlank(value) ? this.fillIn(walk) : output;
  }

  /** The default is copied even for a verdict, since the user's code may change what it is given. */
  private fillIn(walk: Walk): unknown {
    const { fallback } = this;
    if (!isFunction(fallback)) return this.next.evaluate(copy(fallback), walk);
    const made = walk.call(this, () => fallback(), undefined);
    if (made === INVALID) return INVALID;
    const output = walk.choose([this.inner], made);
    return output === INVALID ? this.throwBadFactory(made, walk.limits.showValues) : output;
  }

  throwBadFactory(made: unknown, showValues: boolean): never {
    const shown = showValues ? print(made) : 'a value';
    const problem = `the default's factory gave ${shown}, which does not match ${print(this.inner)}`;
    throw invalidTemplate(this.place, problem);
  }

  override mismatchCode(): string {
    return 'transform';
  }

  override '~expression'(): unknown {
    return defaultCall(this.inner, this.fallback, this.forNull);
  }

  /** A routine of its own, since the wrapped node is written twice, and defaults nest. */
  override emit(code: CodeWriter, value: string, output?: string): string {
    const absent = this.forNull ? 'v===void 0||v===null' : 'v===void 0';
    const write = (own: string | undefined): string =>
      `${absent}?${this.emitFillIn(code, own)}:${this.emitGiven(code, 'v', own)}`;
    return code.routine(this, value, (exits) => exits.with(write), output);
  }

  private emitFillIn(code: CodeWriter, output: string | undefined): string {
    const { fallback } = this;
    const made = code.variable();
    const test = code.check(this.inner, made, output);
    if (!isFunction(fallback)) return `(${made}=${emitCopy(code, fallback)},${test})`;
    const call = code.call(this, () => fallback(), 'void 0');
    const throwing = `${code.constant(this)}.throwBadFactory(${made},${code.limits.showValues})`;
    return `(${made}=${call})!==${code.constant(INVALID)}&&(${test}||${throwing})`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    const { inner, fallback } = this;
    const [given, [sample]] = json.sampled(inner, isFunction(fallback) ? [] : [fallback]);
    const schema = this.forNull && json.io === 'input' ? json.orNull(given) : given;
    return sample === undefined ? schema : { ...schema, default: sample };
  }

  override example(make: ExampleMaker): unknown {
    return isFunction(this.fallback) ? super.example(make) : copy(this.fallback);
  }
}

function defaultCall(inner: unknown, fallback: unknown, forNull: boolean): Call {
  const args = forNull ? [inner, fallback, { forNull }] : [inner, fallback];
  // A fallback of `undefined` is not an omitted argument.
  return { ...wrapperCall(Default, 'key', args), args };
}

type Replaced<Options> = IsOn<Options, 'forNull'> extends true ? null | undefined : undefined;

/**
 * Fills in a value where the key is absent or `undefined`. A function is called each time to make
 * the value. With the option `forNull`, the default replaces `null` too.
 * @example compile({ limit: Default(Number, 20) }).parse({}); // => { limit: 20 }
 */
function defaultHelper<const T extends Template, const O extends DefaultOptions = object>(
  template: T,
  fallback: NoInfer<InferInput<T> | (() => InferInput<T>)>,
  options?: O,
): SchemaNode<Infer<T>, InferInput<T> | Replaced<O>, 'defaulted' & KeyMark<T>, WaitsOf<T>> {
  const { forNull = false } = checkOptions<DefaultOptions>('Default', options, {
    forNull: BOOLEAN,
  });
  return helper(defaultCall(template, fallback, forNull), (context) => {
    return new DefaultSchema(context.compile(template), fallback, forNull, context);
  });
}

export const Default = /* @__PURE__ */ defineHelper('Default', 3, defaultHelper);
