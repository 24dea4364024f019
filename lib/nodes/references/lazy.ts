import { demand } from '../../core/arguments';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import type { Presence, SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { callOf } from '../../print/call';
import { print, type Print } from '../../print/print';
import type { NodeOf, RequiredNode, Template } from '../../types/infer';
import { isFunction } from '../../values/kinds';
import { helper } from '../kit/helper';
import { ENDLESS_LOOP, Link } from './link';

class LazySchema extends Link {
  readonly #place: unknown[];

  constructor(
    private readonly template: () => unknown,
    private readonly context: CompileContext,
  ) {
    super();
    this.#place = [...context.place];
  }

  override get wrapped(): SchemaNode {
    return this.inner ?? this.#resolve();
  }

  /** Looking through it would call the function before its time. */
  override get transparent(): boolean {
    return false;
  }

  override get presence(): Presence {
    return 'required';
  }

  #resolve(): SchemaNode {
    let template;
    try {
      template = this.template();
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause;
      throw invalidTemplate(this.#place, `Lazy's function threw ${print(cause)}`, { cause });
    }
    const node = this.context.compileFrom(template, [...this.#place]);
    this.inner = node.constructor === Link ? (node as Link).wrapped : node;
    if (!this.loops()) return this.inner;
    this.inner = undefined!;
    throw invalidTemplate(this.#place, ENDLESS_LOOP);
  }

  override source(print: Print): string {
    return print(callOf('Lazy', [() => {}], () => this.wrapped));
  }
}

/** One node for each function, so that `const tree = () => [Lazy(tree)]` closes its circle. */
const nodes = /* @__PURE__ */ new WeakMap<CompileContext, Map<unknown, LazySchema>>();

/** A template that is made at first use, for recursion. A recursive type needs its annotation. */
export function Lazy<const T extends Template, _Unannotated extends never>(
  make: () => T,
): NodeOf<T, 'required'>;
// Without a signature to match, TypeScript leaves the body, and so the circle, for later.
export function Lazy<Output, Input = Output>(make: CallableFunction): RequiredNode<Output, Input>;
export function Lazy(make: unknown): SchemaNode {
  demand(isFunction(make), 'Lazy: the argument', 'a function that returns a template', make);
  let made: [unknown] | undefined;
  const once = (): unknown => (made ??= [make()])[0];
  return helper('Lazy', [make], (context) => {
    const known = nodes.get(context) ?? new Map();
    if (!known.has(make)) nodes.set(context, known.set(make, new LazySchema(once, context)));
    return known.get(make);
  });
}
