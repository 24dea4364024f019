import { invalidTemplate } from '../core/errors';
import type { SchemaNode } from '../core/node';
import type { CompileContext, Settings } from '../core/protocol';
import { withCast } from '../nodes/modifiers/cast';
import { ENDLESS_LOOP, Link, SHARING_WEIGHT } from '../nodes/references/link';
import { isObject } from '../values/kinds';
import { applyRules, commonRule } from './rules';

/** What the contexts of one compilation have in common. */
export class Compilation {
  readonly scopes: Context[] = [];
  place: unknown[] = [];
  pending: [check: () => void, place: unknown[]][] = [];
  /** The sums over the children so far of the node in hand. */
  weight = 0;
  converts = false;

  constructor(readonly watch?: (container: object) => void) {}
}

/** Compiles templates under one set of options. */
export class Context implements CompileContext {
  readonly #shared: Compilation;
  /** The templates that are being compiled, outermost first. */
  #open: unknown[] = [];
  /** The links to the recursive and the heavy templates. */
  #links?: Map<unknown, Link>;

  constructor(
    readonly options: Settings,
    shared: Compilation,
  ) {
    this.#shared = shared;
    shared.scopes.push(this);
  }

  get place(): unknown[] {
    return this.#shared.place;
  }

  get scopes(): CompileContext[] {
    return this.#shared.scopes;
  }

  compile(template: unknown, key?: unknown): SchemaNode {
    const shared = this.#shared;
    const common = !this.options.cast && !this.options.rules.length && commonRule(template, this);
    if (common) {
      shared.weight++;
      return common;
    }
    if (key !== undefined) shared.place.push(key);
    let node = isObject(template) ? this.#compileObject(template) : applyRules(template, this);
    if (this.options.cast) node = withCast(node);
    shared.weight += node.weight ?? 1;
    shared.converts ||= !!node.converts;
    if (key !== undefined) shared.place.pop();
    return node;
  }

  #compileObject(template: object): SchemaNode {
    const known = this.#links?.get(template);
    if (known) return known;
    if (this.#open.includes(template)) {
      const link = this.#remember(template, new Link());
      this.afterwards(() => link.loops() && this.fail(ENDLESS_LOOP));
      return link;
    }
    const shared = this.#shared;
    const { weight, converts } = shared;
    shared.weight = 1;
    shared.converts = false;
    this.#open.push(template);
    const node = applyRules(template, this);
    this.#open.pop();
    if (shared.weight > (node.weight ?? 1)) node.weight = shared.weight;
    if (shared.converts) node.converts = true;
    shared.weight = weight;
    shared.converts = converts;
    if (node.weight! > SHARING_WEIGHT) {
      const link = this.#links?.get(template);
      if (link) link.pointTo(node);
      else this.#remember(template, node instanceof Link ? node : new Link(node));
    }
    return node;
  }

  #remember(template: object, link: Link): Link {
    (this.#links ??= new Map()).set(template, link);
    return link;
  }

  compileFrom(template: unknown, place: unknown[]): SchemaNode {
    const shared = this.#shared;
    const outer = { place: shared.place, pending: shared.pending };
    shared.place = place;
    shared.pending = [];
    try {
      const node = this.compile(template);
      for (const [check, itsPlace] of shared.pending) {
        shared.place = itsPlace;
        check();
      }
      return node;
    } catch (error) {
      // Another `Lazy` may yet be compiled, and must not meet half-made nodes.
      for (const scope of shared.scopes) {
        scope.#open = [];
        scope.#links = undefined;
      }
      throw error;
    } finally {
      shared.place = outer.place;
      shared.pending = outer.pending;
    }
  }

  afterwards(check: () => void): void {
    this.#shared.pending.push([check, [...this.place]]);
  }

  watch(container: object): void {
    this.#shared.watch?.(container);
  }

  fork(options: Settings): CompileContext {
    return new Context(options, this.#shared);
  }

  fail(problem: string): never {
    throw invalidTemplate(this.place, problem);
  }
}
