import { invalidTemplate } from '../core/errors';
import { isLarge } from '../core/measure';
import type { SchemaNode } from '../core/node';
import type { CompileContext, Settings } from '../core/protocol';
import { withCast } from '../nodes/modifiers/cast';
import { ENDLESS_LOOP, Link } from '../nodes/references/link';
import { isObject } from '../values/kinds';
import { applyRules, commonRule } from './rules';

/** What the contexts of one compilation have in common. */
export class Compilation {
  readonly scopes: Context[] = [];
  place: unknown[] = [];
  pending: [check: () => void, place: unknown[]][] = [];
  /** Collects the nodes that the current user's node or rule compiles. */
  children: SchemaNode[] | undefined = undefined;

  constructor(readonly watch?: (container: object) => void) {}
}

/** Compiles templates under one set of options. */
export class Context implements CompileContext {
  readonly options: CompileContext['options'];
  /** The templates that are being compiled, outermost first. */
  private open: unknown[] = [];
  /** The links to the recursive and the large templates. */
  private links: Map<unknown, Link> | undefined = undefined;
  /** Whether no option changes the meaning of `String`, `Number`, `Boolean` and primitives. */
  private readonly usesCommonRule: boolean;

  constructor(
    options: Settings,
    private readonly shared: Compilation,
  ) {
    this.options = options as CompileContext['options'];
    this.usesCommonRule = !options.cast && !options.rules.length;
    shared.scopes.push(this);
  }

  get place(): unknown[] {
    return this.shared.place;
  }

  get scopes(): CompileContext[] {
    return this.shared.scopes;
  }

  compile(template: unknown, key?: unknown): SchemaNode {
    const node =
      (this.usesCommonRule && commonRule(template, this)) || this.compileAt(template, key);
    this.shared.children?.push(node);
    return node;
  }

  private compileAt(template: unknown, key: unknown): SchemaNode {
    const { place } = this.shared;
    if (key !== undefined) place.push(key);
    const node = isObject(template) ? this.compileObject(template) : this.build(template);
    if (key !== undefined) place.pop();
    return this.options.cast ? withCast(node) : node;
  }

  private compileObject(template: object): SchemaNode {
    const known = this.links?.get(template);
    if (known) return known;
    if (this.open.includes(template)) {
      const link = this.remember(template, new Link());
      this.afterwards(() => link.loops() && this.fail(ENDLESS_LOOP));
      return link;
    }
    this.open.push(template);
    const node = this.build(template);
    this.open.pop();
    const link = this.links?.get(template);
    if (link) link.pointTo(node);
    else if (isLarge(node)) this.remember(template, node instanceof Link ? node : new Link(node));
    return node;
  }

  /** Applies the rules. A user's node is told the children that were compiled on its behalf. */
  private build(template: unknown): SchemaNode {
    const { shared } = this;
    const outer = shared.children;
    const byUser = this.options.rules.length > 0 || isUserNode(template);
    const children = (shared.children = byUser ? [] : undefined);
    const node = applyRules(template, this);
    shared.children = outer;
    if (children?.length) (node as UserNode)['~learn']?.(children);
    return node;
  }

  private remember(template: object, link: Link): Link {
    (this.links ??= new Map()).set(template, link);
    return link;
  }

  compileFrom(template: unknown, place: unknown[]): SchemaNode {
    const { shared } = this;
    const outer = { place: shared.place, pending: shared.pending, children: shared.children };
    shared.place = place;
    shared.pending = [];
    shared.children = undefined;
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
        scope.open = [];
        scope.links = undefined;
      }
      throw error;
    } finally {
      shared.place = outer.place;
      shared.pending = outer.pending;
      shared.children = outer.children;
    }
  }

  afterwards(check: () => void): void {
    this.shared.pending.push([check, [...this.place]]);
  }

  watch(container: object): void {
    this.shared.watch?.(container);
  }

  fork(options: Settings): CompileContext {
    return new Context(options, this.shared);
  }

  fail(problem: string): never {
    throw invalidTemplate(this.place, problem);
  }
}

/** A user's node, which does not measure itself. */
interface UserNode {
  '~learn'?(children: readonly SchemaNode[]): void;
}

function isUserNode(template: unknown): boolean {
  return isObject(template) && template['~learn'] !== undefined;
}
