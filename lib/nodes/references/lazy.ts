import { checkArgument } from '../../core/arguments';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, CompileContext } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import type { NodeOf, RequiredNode, Template } from '../../types/infer';
import { isFunction, isObject } from '../../values/kinds';
import { assertNotRenamed } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { noteFreshTemplate } from './fresh-templates';
import { ENDLESS_LOOP, Link } from './link';

class LazySchema extends Link {
  private readonly place: unknown[];
  private visited = false;

  /** `fresh` says that it was itself made by the function of another `Lazy`. */
  constructor(
    private readonly template: () => unknown,
    private readonly context: CompileContext,
    private readonly fresh: boolean,
  ) {
    super();
    this.place = [...context.place];
  }

  override get target(): SchemaNode {
    return this.inner ?? this.resolve();
  }

  /** It wraps nothing, since the function must not be called until data reaches it. */
  override '~structure'(): Structure {
    return { link: true, resolve: () => this.target, peers: this.inner ? [this.inner] : [] };
  }

  protected override prepare(value: unknown): void {
    if (this.visited) return;
    if (this.fresh && isObject(value)) noteFreshTemplate(value, this.place, this.context.scopes);
    if (!this.inner) this.resolve();
    this.visited = true;
  }

  private resolve(): SchemaNode {
    const node = this.context.compileFrom(this.result(), [...this.place]);
    assertNotRenamed(node, this.context);
    const target = node.constructor === Link ? (node as Link).target : node;
    this.setTarget(target);
    if (!this.loops()) return target;
    this.inner = undefined;
    throw invalidTemplate(this.place, ENDLESS_LOOP);
  }

  private result(): unknown {
    try {
      runningFactories++;
      return this.template();
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause;
      throw invalidTemplate(this.place, `Lazy's function threw ${print(cause)}`, { cause });
    } finally {
      runningFactories--;
    }
  }

  override '~expression'(): unknown {
    return callOf('Lazy', [() => {}], { target: () => this.target });
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return this.inner ? super.emit(code, value, output) : code.postpone(this, value, output);
  }
}

/** How many functions of a `Lazy` are running. */
let runningFactories = 0;

/** One node for each function, so that `const tree = () => [Lazy(tree)]` becomes a cycle. */
const nodes = /* @__PURE__ */ new WeakMap<CompileContext, Map<unknown, LazySchema>>();

/**
 * Matches the template that a function returns, which is called when data first reaches it. For a
 * recursive template, name the type, as in `Lazy<Tree>(() => tree)`.
 * @example const list = template([Lazy<unknown[]>(() => list)]); compile(list).matches([[]]); // => true
 */
function lazyHelper<const T extends Template, _Unannotated extends never>(
  make: () => T,
): NodeOf<T, 'required'>;
// Without a signature to match, TypeScript checks the body later, so it may be recursive.
/**
 * Matches the template that a function returns, which is called when data first reaches it. The
 * type arguments give its types, which TypeScript cannot infer for a recursive template.
 * @example const list = template([Lazy<unknown[]>(() => list)]); compile(list).matches([[]]); // => true
 */
function lazyHelper<Output, Input = Output, Waits extends boolean = boolean>(
  make: CallableFunction,
): RequiredNode<Output, Input, Waits>;
function lazyHelper(make: unknown): SchemaNode {
  checkArgument(isFunction(make), 'Lazy: the argument', 'a function that returns a template', make);
  const fresh = runningFactories > 0;
  let result: [unknown] | undefined;
  const once = (): unknown => (result ??= [make()])[0];
  return helper(helperCall('Lazy', make), (context) => {
    const known = nodes.get(context) ?? new Map();
    if (!known.has(make)) nodes.set(context, known.set(make, new LazySchema(once, context, fresh)));
    return known.get(make);
  });
}

export const Lazy = /* @__PURE__ */ defineHelper('Lazy', 1, lazyHelper);
