import { expressionOf, isNode, type SchemaNode } from '../core/node';
import type { CompileContext } from '../core/protocol';
import { structureOf } from '../core/structure';
import { Dictionary, HashWith } from '../nodes/hashes/hash-helpers';
import { compileHash } from '../nodes/hashes/shape';
import { helper, helperCall } from '../nodes/kit/helper';
import type { DefaultOptions } from '../nodes/modifiers/default';
import { Optional, optionalCall, OptionalSchema } from '../nodes/modifiers/optional';
import { Lazy } from '../nodes/references/lazy';
import { RefSchema } from '../nodes/references/ref';
import type { Call } from '../print/call';
import { print } from '../print/print';
import { isFunction, isObject, type Hash } from '../values/kinds';
import { HashOf, type HashOptions } from './hash-of';
import { isUserNode, layerOf, referentOf, rewrap } from './layer';
import { mapShape } from './map-shape';
import { NullIsAbsentSchema, patchCall } from './patch-nodes';
import { targetOf, type PatchTarget } from './patch-target';
import { extended } from './shape-reader';
import { WithOwnOptions } from './with-own-options';

/**
 * What is done to a template. Every mode drops a default around it. `deep` and `shallow` require a
 * hash and make its keys optional. `nested` does so if it is a hash, and `whole` leaves hashes alone.
 */
export type PatchMode = 'deep' | 'shallow' | 'nested' | 'whole';

type Shape = Record<string, SchemaNode>;

/** One result for each original and mode, so that the compiler recognises recursion. */
const made = /* @__PURE__ */ new WeakMap<object, Partial<Record<PatchMode, SchemaNode>>>();

/** A template that is rewritten as it is compiled, a layer at a time. */
export function patched(template: unknown, mode: PatchMode): SchemaNode {
  const byMode = (canBeKey(template) && made.get(template)) || {};
  if (canBeKey(template)) made.set(template, byMode);
  return (byMode[mode] ??= helper(patchCall(template, true), (context) =>
    new Patcher(mode, context).compile(template),
  ));
}

function canBeKey(template: unknown): template is object {
  return isObject(template) || isFunction(template);
}

/** Advice for the helpers that are often around a hash, above all around an imported one. */
const HINTS: Readonly<Record<string, string | undefined>> = {
  When: `; patch the hash within it, or give an imported schema type: "object"`,
  Both: '; write Both(Patch(T), …), or import the schema without minProperties and other rules for the whole hash',
};

/** Why a template cannot be what `Patch` is called with, if it cannot. */
export function errorFor(
  template: unknown,
  { kind, helper: name = '' }: PatchTarget,
): string | undefined {
  if (kind === 'rule')
    return 'Patch cannot go around a Refine, whose rule expects every key; write Refine(Patch(T), …)';
  return kind === 'other'
    ? `Patch needs a hash, but got ${print(template)}${HINTS[name] ?? ''}`
    : undefined;
}

class Patcher {
  constructor(
    private readonly mode: PatchMode,
    private readonly context: CompileContext,
  ) {}

  compile(original: unknown): SchemaNode {
    const { mode, context } = this;
    const template = this.expand(original) ?? original;
    const target = targetOf(template, context.options.definitions, (part) => !!this.expand(part));
    const error = (mode === 'deep' || mode === 'shallow') && errorFor(template, target);
    if (error) context.fail(error);
    const hasDefault = target.wrappers.some(({ name }) => name === 'Default');
    const changes =
      hasDefault || target.kind === 'unknown' || (target.kind === 'hash' && mode !== 'whole');
    if (!changes) return context.compile(original);
    // For a hash the two modes are the same, and using one lets recursion lead back to this template.
    if (mode === 'deep' && target.kind === 'hash')
      return context.compile(patched(original, 'nested'));
    return this.compileLayer(template);
  }

  /** What the user's rules make of a literal, or the built-in node that a user's node compiles to. */
  private expand(template: unknown): SchemaNode | undefined {
    if (isNode(template)) {
      const node = isUserNode(template) ? template.compile(this.context) : undefined;
      return node && !isUserNode(node) ? node : undefined;
    }
    for (const rule of this.context.options.rules) {
      const node = rule(template, this.context);
      if (isNode(node)) return node;
    }
    return undefined;
  }

  private compileLayer(template: unknown): SchemaNode {
    const { context } = this;
    const layer = layerOf(template);
    switch (layer.kind) {
      case 'literal':
        return compileHash(this.keys(layer.shape), context);
      case 'alias':
        return context.compile(this.within(layer.inner));
      case 'compiled':
        return context.compile(new WithOwnOptions(this.within(layer.inner), layer.settings));
      case 'wrapper':
        return context.compile(this.rewrap(layer.call, this.within(layer.inner)));
      case 'call':
        return context.compile(this.rewrite(layer.call, template));
      default:
        return context.compile(template);
    }
  }

  private rewrap(call: Call, inner: SchemaNode): SchemaNode {
    if (call.name !== 'Default') return rewrap(call, inner);
    const { forNull = false } = (call.args[2] ?? {}) as DefaultOptions;
    return withoutDefault(inner, forNull);
  }

  private rewrite(call: Call, template: unknown): unknown {
    const [first] = call.args;
    switch (call.name) {
      case 'Patch':
        return this.mode === 'nested' || this.mode === 'deep' ? this.within(first) : template;
      case 'Ref':
        return this.reference(call) ?? template;
      case 'Lazy':
        return this.lazy(template);
      default:
        return call.expands ? this.within(this.context.compile(template)) : this.hash(call);
    }
  }

  private hash({ name, args: [first, second] }: Call): unknown {
    const options = second as HashOptions | undefined;
    if (options) this.context.watch(options);
    if (name === 'Dictionary') return Dictionary(this.below(first), options);
    if (name === 'HashWith') return HashWith(this.keys(first as Hash));
    const { extends: bases = [], rest, patterns, ...others } = options ?? {};
    for (const part of patterns ? [patterns, ...patterns] : []) this.context.watch(part);
    return HashOf(this.keys(extended(first as Hash, bases, this.context)), {
      ...others,
      rest: rest === undefined ? undefined : this.below(rest),
      patterns: patterns?.map(
        ([regex, template]) => [regexOf(regex), this.below(template)] as const,
      ),
    });
  }

  private reference(call: Call): SchemaNode | undefined {
    const original = referentOf(call, this.context.options.definitions);
    if (original === undefined) return undefined;
    const [name] = call.args;
    const definition = this.within(original);
    // The patched definition gets a name of its own.
    return helper(helperCall('Ref', name), (context) => {
      return new RefSchema(context.compile(definition, `Ref(${name})`), `${name}Patch`);
    });
  }

  /** A `Lazy` has one compiled node for each function, by which recursion is recognised here too. */
  private lazy(template: unknown): unknown {
    const node = (template as SchemaNode).compile(this.context);
    if (node !== template) return this.within(node);
    const byMode = lazies.get(node) ?? {};
    lazies.set(node, byMode);
    return (byMode[this.mode] ??= Lazy(() => this.within(structureOf(node).resolve!())));
  }

  private keys(shape: Hash): Shape {
    this.context.watch(shape);
    return mapShape(shape, (template) => optionalKey(this.below(template))) as Shape;
  }

  /** For a template that sees the same value. */
  private within(template: unknown): SchemaNode {
    return patched(template, this.mode);
  }

  /** For the template of a hash's value. */
  private below(template: unknown): SchemaNode {
    return patched(template, this.mode === 'shallow' ? 'whole' : 'nested');
  }
}

const lazies = /* @__PURE__ */ new WeakMap<SchemaNode, Partial<Record<PatchMode, SchemaNode>>>();

/** A compiled hash has the node of each pattern. */
function regexOf(pattern: RegExp | SchemaNode): RegExp {
  return isNode(pattern) ? (expressionOf(pattern) as RegExp) : pattern;
}

/** Any node but an `Optional` could give a value for an absent key, and so is wrapped in one. */
function optionalKey(template: SchemaNode): SchemaNode {
  return helper(optionalCall(template), (context) => {
    const node = context.compile(template);
    return node instanceof OptionalSchema ? node : new OptionalSchema(node, context);
  });
}

function withoutDefault(template: SchemaNode, forNull: boolean): SchemaNode {
  if (!forNull) return Optional(template);
  return helper(optionalCall(template), (context) => {
    return new NullIsAbsentSchema(context.compile(template), context);
  });
}
