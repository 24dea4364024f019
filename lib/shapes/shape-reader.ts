import { isStackOverflow } from '../core/errors';
import type { SchemaNode } from '../core/node';
import type { CompileContext, ScopedOptions } from '../core/protocol';
import { optionalKeyNode } from '../nodes/hashes/optional-key';
import { givenOptions, helper } from '../nodes/kit/helper';
import { optionalCall } from '../nodes/modifiers/optional';
import { Anything } from '../nodes/scalars/named-types';
import type { Call } from '../print/call';
import { print } from '../print/print';
import { ownKeys, writeKey } from '../values/keys';
import type { Hash } from '../values/kinds';
import {
  definitionsWithin,
  isCompiledSchema,
  layerOf,
  referentOf,
  rewrap,
  type Definitions,
} from './layer';
import { mapShape } from './map-shape';
import { WithOwnOptions } from './with-own-options';

export interface ReaderOptions {
  fail(problem: string): never;
  watch?(container: object): void;
  /** Whether the template is being compiled, so that the function of a `Lazy` may be called. */
  readonly compiling: boolean;
}

/** Finds the keys of hash templates. Each key gets a template that matches what it matched there. */
export class ShapeReader {
  private readonly known = new Map<unknown, Hash>();

  constructor(
    private readonly options: ReaderOptions,
    private readonly definitions: Definitions = {},
    private readonly open = new Set<unknown>(),
  ) {}

  read(template: unknown): Hash {
    const known = this.known.get(template);
    if (known) return known;
    if (this.open.has(template))
      this.options.fail(`${print(template)} extends itself; take it out of its own bases`);
    this.open.add(template);
    const shape = this.readLayer(template);
    this.open.delete(template);
    this.known.set(template, shape);
    return shape;
  }

  /** The keys of the bases and then of the shape. Of two with one name, the later wins. */
  join(bases: readonly unknown[], shape: Hash): Hash {
    this.options.watch?.(bases);
    this.options.watch?.(shape);
    const joined = {};
    for (const part of [...Array.from(bases, (base) => this.read(base)), shape])
      for (const key of ownKeys(part)) writeKey(joined, key, part[key]);
    return joined;
  }

  private readLayer(template: unknown): Hash {
    const layer = layerOf(template);
    switch (layer.kind) {
      case 'literal':
        return this.join([], layer.shape);
      case 'alias':
        return this.read(layer.inner);
      case 'compiled':
        return mapShape(
          this.read(layer.inner),
          (key) => new WithOwnOptions(key as SchemaNode, layer.settings),
        );
      case 'wrapper':
        if (layer.role === 'notes') return this.read(layer.inner);
        if (layer.role === 'options') return this.readUnderOptions(layer.call, layer.inner);
        if (layer.role !== 'rule') return this.refuse(template);
        return this.options.fail(
          `the rule of ${layer.call.name} would be lost; use the hash within it`,
        );
      case 'call':
        return this.readCall(layer.call, template);
      default:
        return this.refuse(template);
    }
  }

  private readCall(call: Call, template: unknown): Hash {
    const { name, args, target } = call;
    const [first, second] = args;
    switch (name) {
      case 'HashWith':
        return this.join([], first as Hash);
      case 'HashPermitting':
        return mapShape(this.join([], first as Hash), permittedKey);
      case 'HashOf':
        return this.readHashOf(first as Hash, second as Hash | undefined);
      case 'Ref':
        return this.read(referentOf(call, this.definitions) ?? this.unknownName(first));
      case 'Lazy':
        if (!this.options.compiling) return this.refuse(template);
        return this.read(target ? target() : this.madeBy(first as () => unknown));
      case 'Patch':
        return this.options.fail(
          'a Patch has no keys until it is compiled; put Patch around the result',
        );
      default:
        return this.refuse(template);
    }
  }

  private readHashOf(shape: Hash, options: Hash = {}): Hash {
    this.options.watch?.(options);
    const { extends: bases = [], ...rules } = options;
    // `rest: Anything` says no more than `HashWith` does.
    if (rules.rest === Anything) delete rules.rest;
    const lost = Object.keys(givenOptions(rules) ?? {});
    if (lost.length)
      this.options.fail(`HashOf's ${lost.join(' and ')} would be lost; use the shape within it`);
    return this.join(bases as unknown[], shape);
  }

  /** `Using` and `Cast` move from the hash to each key that they affect. */
  private readUnderOptions(call: Call, template: unknown): Hash {
    const scoped: ScopedOptions = call.name === 'Cast' ? { cast: true } : call.args[0]!;
    if (scoped.definitions) this.options.watch?.(scoped.definitions);
    const reader = scoped.definitions
      ? new ShapeReader(this.options, definitionsWithin(call, this.definitions), this.open)
      : this;
    return mapShape(reader.read(template), (key) =>
      isUnaffectedBy(key, scoped) ? key : rewrap(call, key),
    );
  }

  private madeBy(make: () => unknown): unknown {
    try {
      return make();
    } catch (cause) {
      if (isStackOverflow(cause)) throw cause;
      return this.options.fail(`Lazy's function threw ${print(cause)}`);
    }
  }

  private unknownName(name: unknown): never {
    const known = print(Object.keys(this.definitions));
    return this.options.fail(
      `Ref(${print(name)}) is not among the definitions, which are ${known}`,
    );
  }

  private refuse(template: unknown): never {
    return this.options.fail(`${print(template)} is not a hash with declared keys`);
  }
}

/** Whether options would make no difference to a template. */
function isUnaffectedBy(template: unknown, { cast }: ScopedOptions): boolean {
  if (template === String || isCompiledSchema(template)) return true;
  return cast === undefined && (template === Number || template === Boolean);
}

/** A key of `HashPermitting`. Only its compiled node can say for sure whether it has a default. */
function permittedKey(template: unknown): unknown {
  const layer = layerOf(template);
  if (layer.kind === 'wrapper' && ['Optional', 'Default'].includes(layer.call.name))
    return template;
  return helper(optionalCall(template), (context) =>
    optionalKeyNode(context.compile(template), context),
  );
}

/** The shape of `HashOf(shape, { extends: bases })`, in the place where that is compiled. */
export function extended(shape: Hash, bases: readonly unknown[], context: CompileContext): Hash {
  const options: ReaderOptions = {
    fail: (problem) => context.fail(`HashOf's extends: ${problem}`),
    watch: (container) => context.watch(container),
    compiling: true,
  };
  return new ShapeReader(options, context.options.definitions).join(bases, shape);
}
