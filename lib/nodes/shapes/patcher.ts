import { isNode, type SchemaNode } from '../../core/node';
import type { CompileContext, ScopedOptions } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import type { Call } from '../../print/call';
import { print } from '../../print/print';
import { isFunction, isObject, type Hash } from '../../values/kinds';
import { Form } from '../forms/form';
import { Dictionary, HashOf, HashWith, type HashOptions } from '../hashes/hash-of';
import { compileHash } from '../hashes/shape';
import { helper } from '../kit/helper';
import { Describe } from '../modifiers/describe';
import { Maybe } from '../modifiers/maybe';
import { Optional, OptionalSchema } from '../modifiers/optional';
import { Renamed } from '../modifiers/renamed';
import { Cast, Using } from '../modifiers/using';
import { Lazy } from '../references/lazy';
import { Kept } from './kept';
import { isUserNode, layerOf, writtenAs } from './layer';
import { mapShape } from './map-shape';
import { NullIsAbsentSchema, PatchedRefSchema } from './patch-nodes';
import { reachOf, type Reach } from './patch-reach';
import { extended } from './shape-reader';

/**
 * What is done to a template. Each task drops its defaults. `deep` and `shallow` demand a hash and
 * make its keys optional, and `nested` does so where there is one. `whole` leaves hashes alone.
 */
export type Task = 'deep' | 'shallow' | 'nested' | 'whole';

type Shape = Record<string, SchemaNode>;

/** One template for each original and task, so that the compiler sees recursion close. */
const made = /* @__PURE__ */ new WeakMap<object, Partial<Record<Task, SchemaNode>>>();

/** A template that is rewritten as it is compiled, a layer at a time. */
export function patched(template: unknown, task: Task): SchemaNode {
  const byTask = (canBeKey(template) && made.get(template)) || {};
  if (canBeKey(template)) made.set(template, byTask);
  return (byTask[task] ??= helper('Patch', [template], (context) =>
    new Patcher(task, context).compile(template),
  ));
}

function canBeKey(template: unknown): template is object {
  return isObject(template) || isFunction(template);
}

/** For the helpers that a hash is often within, above all an imported one. */
const MENDS: Readonly<Record<string, string | undefined>> = {
  When: `; patch the hash within it, or give an imported schema type: "object"`,
  Both: '; write Both(Patch(T), …), or import the schema without minProperties and other rules for the whole hash',
};

/** Why a template cannot be what `Patch` is called with, if it cannot. */
export function objectionTo(
  template: unknown,
  { end, helper: name = '' }: Reach,
): string | undefined {
  if (end === 'rule')
    return 'Patch cannot go around a Refine, whose rule expects every key; write Refine(Patch(T), …)';
  return end === 'other'
    ? `Patch needs a hash, but got ${print(template)}${MENDS[name] ?? ''}`
    : undefined;
}

class Patcher {
  constructor(
    private readonly task: Task,
    private readonly context: CompileContext,
  ) {}

  compile(original: unknown): SchemaNode {
    const { task, context } = this;
    const template = this.meaningOf(original) ?? original;
    const reach = reachOf(template, context.options.definitions, (part) => !!this.meaningOf(part));
    const objection = (task === 'deep' || task === 'shallow') && objectionTo(template, reach);
    if (objection) context.fail(objection);
    const changes =
      reach.defaulted || reach.end === 'later' || (reach.end === 'hash' && task !== 'whole');
    if (!changes) return context.compile(original);
    // Once the hash is certain, the outermost is the same as those that recursion leads to.
    if (task === 'deep' && reach.end === 'hash')
      return context.compile(patched(original, 'nested'));
    return this.compileLayer(template);
  }

  /** What the user's rules make of a literal, or what a node of the user's only stands for. */
  private meaningOf(template: unknown): SchemaNode | undefined {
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
        return context.compile(new Kept(this.within(layer.inner), layer.settings));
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
        return this.task === 'nested' || this.task === 'deep' ? this.within(first) : template;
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
    const byTask = lazies.get(node) ?? {};
    lazies.set(node, byTask);
    return (byTask[this.task] ??= Lazy(() => this.within(structureOf(node).resolve!())));
  }

  private keys(shape: Hash): Shape {
    this.context.watch(shape);
    return mapShape(shape, (template) => optionalKey(this.below(template))) as Shape;
  }

  /** For a template that sees the same value. */
  private within(template: unknown): SchemaNode {
    return patched(template, this.task);
  }

  /** For the template of a hash's value. */
  private below(template: unknown): SchemaNode {
    return patched(template, this.task === 'shallow' ? 'whole' : 'nested');
  }
}

const lazies = /* @__PURE__ */ new WeakMap<SchemaNode, Partial<Record<Task, SchemaNode>>>();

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
