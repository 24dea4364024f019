import { isNode, type SchemaNode } from '../core/node';
import type { CompileContext, ScopedOptions } from '../core/protocol';
import { structureOf } from '../core/structure';
import { Form } from '../nodes/forms/form';
import { Dictionary, HashWith } from '../nodes/hashes/hash-helpers';
import { compileHash } from '../nodes/hashes/shape';
import { helper } from '../nodes/kit/helper';
import { Describe } from '../nodes/modifiers/describe';
import { Maybe } from '../nodes/modifiers/maybe';
import { Optional, OptionalSchema } from '../nodes/modifiers/optional';
import { Renamed } from '../nodes/modifiers/renamed';
import { Cast, Using } from '../nodes/modifiers/using';
import { Lazy } from '../nodes/references/lazy';
import type { Call } from '../print/call';
import { print } from '../print/print';
import { isFunction, isObject, type Hash } from '../values/kinds';
import { HashOf, type HashOptions } from './hash-of';
import { isUserNode, layerOf, writtenAs } from './layer';
import { mapShape } from './map-shape';
import { NullIsAbsentSchema, PatchedRefSchema } from './patch-nodes';
import { targetOf, type PatchTarget } from './patch-target';
import { extended } from './shape-reader';
import { WithOwnOptions } from './with-own-options';

/**
 * What is done to a template. Each task drops its defaults. `deep` and `shallow` demand a hash and
 * make its keys optional, and `nested` does so where there is one. `whole` leaves hashes alone.
 */
export type PatchMode = 'deep' | 'shallow' | 'nested' | 'whole';

type Shape = Record<string, SchemaNode>;

/** One template for each original and task, so that the compiler sees recursion close. */
const made = /* @__PURE__ */ new WeakMap<object, Partial<Record<PatchMode, SchemaNode>>>();

/** A template that is rewritten as it is compiled, a layer at a time. */
export function patched(template: unknown, mode: PatchMode): SchemaNode {
  const byMode = (canBeKey(template) && made.get(template)) || {};
  if (canBeKey(template)) made.set(template, byMode);
  return (byMode[mode] ??= helper('Patch', [template], (context) =>
    new Patcher(mode, context).compile(template),
  ));
}

function canBeKey(template: unknown): template is object {
  return isObject(template) || isFunction(template);
}

/** For the helpers that a hash is often within, above all an imported one. */
const HINTS: Readonly<Record<string, string | undefined>> = {
  When: `; patch the hash within it, or give an imported schema type: "object"`,
  Both: '; write Both(Patch(T), …), or import the schema without minProperties and other rules for the whole hash',
};

/** Why a template cannot be what `Patch` is called with, if it cannot. */
export function errorFor(
  template: unknown,
  { end, helper: name = '' }: PatchTarget,
): string | undefined {
  if (end === 'rule')
    return 'Patch cannot go around a Refine, whose rule expects every key; write Refine(Patch(T), …)';
  return end === 'other'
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
    const changes =
      target.defaulted || target.end === 'later' || (target.end === 'hash' && mode !== 'whole');
    if (!changes) return context.compile(original);
    // Once the hash is certain, the outermost is the same as those that recursion leads to.
    if (mode === 'deep' && target.end === 'hash')
      return context.compile(patched(original, 'nested'));
    return this.compileLayer(template);
  }

  /** What the user's rules make of a literal, or what a node of the user's only stands for. */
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
      case 'call':
        return context.compile(this.rewrite(layer.call, template));
      default:
        return context.compile(template);
    }
  }

  private rewrite(call: Call, template: unknown): unknown {
    const [first, second, third] = call.args;
    switch (call.name) {
      case 'Optional':
        return Optional(this.within(first));
      case 'Maybe':
        return Maybe(this.within(first));
      case 'Default':
        return withoutDefault(this.within(first), (third as Hash | undefined)?.forNull === true);
      case 'Describe':
        return Describe(this.within(first), second as Hash);
      case 'Cast':
        return Cast(this.within(first));
      case 'Form':
        return Form(this.within(first));
      case 'Using':
        return Using(first as ScopedOptions, this.within(second));
      case 'Renamed':
        return Renamed(first as string, this.within(second));
      case 'Patch':
        return this.mode === 'nested' || this.mode === 'deep' ? this.within(first) : template;
      case 'Ref':
        return this.reference(first as string, call.target, template);
      case 'Lazy':
        return this.lazy(template);
      default:
        return this.hash(call);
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

  private reference(name: string, target: Call['target'], ref: unknown): unknown {
    const { definitions } = this.context.options;
    if (!target && !Object.hasOwn(definitions, name)) return ref;
    const definition = this.within(target ? target() : definitions[name]);
    return helper('Ref', [name], (context) => {
      return new PatchedRefSchema(context.compile(definition, `Ref(${name})`), name);
    });
  }

  /** Each function has one compiled node, by which `const tree = () => [Lazy(tree)]` is known again. */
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
  return isNode(pattern) ? (writtenAs(pattern) as RegExp) : pattern;
}

/** Any other node could make something of an absent key, and so is not asked. */
function optionalKey(template: SchemaNode): SchemaNode {
  return helper('Optional', [template], (context) => {
    const node = context.compile(template);
    return node instanceof OptionalSchema ? node : new OptionalSchema(node, context);
  });
}

function withoutDefault(template: SchemaNode, forNull: boolean): SchemaNode {
  if (!forNull) return Optional(template);
  return helper('Optional', [template], (context) => {
    return new NullIsAbsentSchema(context.compile(template), context);
  });
}
