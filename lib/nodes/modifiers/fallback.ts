import { checkArgument } from '../../core/arguments';
import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measure, measureOf } from '../../core/measure';
import type { MismatchCode } from '../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, CompileContext, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Call } from '../../print/call';
import type { Infer, Template } from '../../types/infer';
import type { KeyMark } from '../../types/renamed';
import type { WaitsOf } from '../../types/waits';
import { copy } from '../../values/copy';
import { isFunction } from '../../values/kinds';
import { assertSynchronous } from '../kit/assertions';
import { emitCopy } from '../kit/copy-code';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';

class FallbackSchema extends BuiltInNode {
  private readonly fallback: unknown;

  constructor(
    private readonly inner: SchemaNode,
    fallback: unknown,
    context: CompileContext,
  ) {
    super(measure([inner], true));
    this['~measure'].inputKey = measureOf(inner).inputKey;
    this['~measure'].runsUserCode ||= isFunction(fallback);
    this.fallback = copy(fallback, (part) => context.watch(part));
  }

  /** It does not say `wraps`, since it matches whatever `inner` rejects. */
  override '~structure'(): Structure {
    const presence = this.fallback === undefined ? 'optional' : 'defaulted';
    return { peers: [this.inner], tries: this.inner, presence };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { casts, strips } = walk;
    const output = value === undefined ? INVALID : walk.attempt(this.inner, value);
    // To an `Optional` around it, a blank that the template rejects is still an absent key.
    if (output !== INVALID || walk.judgingBlank) return output;
    // Replacing a value counts as a cast, so that an alternative which matches it as it is wins.
    walk.casts = value === undefined ? casts : casts + 1;
    walk.strips = strips;
    const { fallback } = this;
    return isFunction(fallback) ? walk.call(this, () => fallback(), value) : copy(fallback);
  }

  override mismatchCode(): MismatchCode {
    return 'transform';
  }

  override '~expression'(): unknown {
    return fallbackCall(this.inner, this.fallback);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    // The casts of a failed try have to be taken back, which `evaluate` does.
    if (code.counting) return code.callOut(this, value, output);
    const { fallback } = this;
    const made = code.variable();
    const make = isFunction(fallback)
      ? code.call(this, () => fallback(), value)
      : emitCopy(code, fallback);
    const fillIn = `(${made}=${make})!==${code.constant(INVALID)}&&${code.give(output, made)}`;
    return `${value}!==void 0&&${code.check(this.inner, value, output)}||${fillIn}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    return json.of(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAny([this.inner])[0];
  }
}

function fallbackCall(inner: unknown, fallback: unknown): Call {
  const args = [inner, fallback];
  // A fallback of `undefined` is not an omitted argument.
  return { ...wrapperCall(Fallback, 'key', args), args };
}

/**
 * Gives the template's output, or else the fallback, where the value does not match or the key is
 * absent. A function is called each time to make the fallback.
 * @example compile(Fallback(['name', 'date'], 'date')).parse('size'); // => 'date'
 */
function fallbackHelper<const T extends Template>(
  template: T,
  fallback: NoInfer<Infer<T> | (() => Infer<T>)>,
): SchemaNode<Infer<T>, unknown, 'defaulted' & KeyMark<T>, WaitsOf<T>>;
function fallbackHelper(...args: unknown[]): SchemaNode {
  checkArgument(
    args.length > 1,
    'Fallback: the second argument',
    'a value or a function',
    undefined,
  );
  const [template, fallback] = args;
  return helper(fallbackCall(template, fallback), (context) => {
    const inner = assertSynchronous(context.compile(template), context);
    return new FallbackSchema(inner, fallback, context);
  });
}

export const Fallback = /* @__PURE__ */ defineHelper('Fallback', 2, fallbackHelper);
