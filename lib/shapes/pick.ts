import { InvalidSchemaError } from '../core/errors';
import type { SchemaNode } from '../core/node';
import { defineHelper } from '../nodes/kit/define-helper';
import { Either } from '../nodes/logic/alternatives/either';
import type { RefineOptions } from '../nodes/refine/refine';
import type { Call } from '../print/call';
import { print } from '../print/print';
import type { Flat, Infer, InferInput, Template } from '../types/infer';
import type { WaitsOf } from '../types/waits';
import { isPropertyKey, ownKeys, writeKey } from '../values/keys';
import type { Hash } from '../values/kinds';
import { definitionsWithin, layerOf, referentOf, rewrap, type Definitions } from './layer';
import { readShape } from './shape-of';
import type { Declared, EachWithout, IsOne, ShapeOf } from './types';
import { WithOwnOptions } from './with-own-options';

/** The keys of a template of unknown type, such as an imported one, are only checked at run time. */
type KeyOf<T> = keyof ShapeOf<T> | (unknown extends Infer<T> ? string : never);

type OpenShapeOf<T> =
  unknown extends Infer<T>
    ? Record<string, SchemaNode<unknown, unknown, 'optional', WaitsOf<T>>>
    : ShapeOf<T>;

/** A template whose data is one of several hashes, or else `never`. */
type IfUnion<T, Data = Infer<T>> = [Data] extends [object]
  ? IsOne<Data> extends true
    ? never
    : unknown
  : never;

type AnyKeyOf<Data> = Data extends unknown ? keyof Declared<Data> : never;

type UnionWithout<T, Keys> = {
  node: SchemaNode<
    EachWithout<Infer<T>, Keys>,
    EachWithout<InferInput<T>, Keys>,
    'required',
    WaitsOf<T>
  >;
}['node'];

/** Takes some keys out of each hash of a template. */
class Selection {
  /** The keys of all the hashes so far. */
  readonly found = new Set<PropertyKey>();
  private readonly open = new Set<unknown>();
  private readonly keys: ReadonlySet<PropertyKey>;

  constructor(
    private readonly owner: 'pick' | 'omit',
    keys: readonly PropertyKey[],
  ) {
    this.keys = new Set(keys.map(asKey));
  }

  /**
   * `wrap` puts a template inside the `Using`, `Cast` and `compile` that were passed on the way to it,
   * which `readShape` then moves to each key.
   */
  from(template: unknown, wrap: (inner: unknown) => unknown, definitions: Definitions): unknown {
    if (this.open.has(template)) this.fail(`${print(template)} is one of its own alternatives`);
    this.open.add(template);
    const selected = this.fromLayer(template, wrap, definitions) ?? this.fromHash(wrap(template));
    this.open.delete(template);
    return selected;
  }

  /** It gives `undefined` for what can only be a hash. */
  private fromLayer(
    template: unknown,
    wrap: (inner: unknown) => unknown,
    definitions: Definitions,
  ): unknown {
    const layer = layerOf(template);
    const from = (inner: unknown): unknown => this.from(inner, wrap, definitions);
    switch (layer.kind) {
      case 'union':
        return (layer.helper ?? Either)(...(layer.alternatives.map(from) as never[]));
      case 'alias':
        return from(layer.inner);
      case 'compiled': {
        const keepOptions = (inner: unknown): unknown =>
          new WithOwnOptions(inner as SchemaNode, layer.settings);
        return this.from(layer.inner, keepOptions, definitions);
      }
      case 'call': {
        const target = referentOf(layer.call, definitions);
        return target === undefined ? undefined : from(target);
      }
      case 'wrapper': {
        const { call, role, inner } = layer;
        if (role === 'notes') return from(inner);
        if (role === 'rule') return rewrap(this.keptRule(call), from(inner));
        if (role !== 'options') return undefined;
        return this.from(
          inner,
          (part) => wrap(rewrap(call, part)),
          definitionsWithin(call, definitions),
        );
      }
      default:
        return undefined;
    }
  }

  private fromHash(template: unknown): Hash {
    const shape = readShape(this.owner, template);
    for (const key of ownKeys(shape)) this.found.add(key);
    const selected = {};
    for (const key of this.owner === 'pick' ? this.keys : ownKeys(shape)) {
      if (Object.hasOwn(shape, key) && this.keeps(key)) writeKey(selected, key, shape[key]);
    }
    return selected;
  }

  private keptRule(call: Call): Call {
    const { needs } = (call.args[2] ?? {}) as RefineOptions;
    if (needs?.every((key) => this.keeps(asKey(key)))) return call;
    const why = needs
      ? `, as it needs ${print(needs)}`
      : ', unless its needs name only keys that remain';
    return this.fail(`the rule of ${call.name} would be lost${why}; use the hash within it`);
  }

  private keeps(key: PropertyKey): boolean {
    return this.keys.has(key) === (this.owner === 'pick');
  }

  fail(problem: string): never {
    throw new InvalidSchemaError(`${this.owner}: ${problem}`);
  }
}

/** An object's key `1` is the text `'1'`. */
function asKey(key: PropertyKey): PropertyKey {
  return typeof key === 'number' ? `${key}` : key;
}

function select(owner: 'pick' | 'omit', template: unknown, keys: readonly PropertyKey[]): unknown {
  const selection = new Selection(owner, keys);
  const selected = selection.from(template, (inner) => inner, {});
  for (const key of keys) {
    if (selection.found.has(asKey(key))) continue;
    const hint = isPropertyKey(key) ? '' : '; give each key as an argument of its own';
    selection.fail(
      `${print(key)} is not among the keys, which are ${print([...selection.found])}${hint}`,
    );
  }
  return selected;
}

/**
 * Copies an object template or schema with only these keys. It applies to each alternative of a
 * union, and keeps a `Refine` whose `needs` all remain.
 * @example compile(pick({ id: Number, name: String }, 'id')).matches({ id: 1 }); // => true
 */
function pickHelper<const T extends Template, const Keys extends AnyKeyOf<Infer<T>>[]>(
  template: T & IfUnion<T>,
  ...keys: Keys
): UnionWithout<T, Exclude<AnyKeyOf<Infer<T>>, Keys[number]>>;
/**
 * Copies an object template or schema with only these keys. It keeps a `Refine` whose `needs` all
 * remain.
 * @example compile(pick({ id: Number, name: String }, 'id')).matches({ id: 1 }); // => true
 */
function pickHelper<const T extends Template, const Keys extends KeyOf<T>[]>(
  template: T,
  ...keys: Keys
): Flat<Pick<OpenShapeOf<T>, Keys[number] & keyof OpenShapeOf<T>>>;
function pickHelper(template: unknown, ...keys: PropertyKey[]): unknown {
  return select('pick', template, keys);
}

export const pick = /* @__PURE__ */ defineHelper('pick', Infinity, pickHelper);

/**
 * Copies an object template or schema without these keys. It applies to each alternative of a
 * union, and keeps a `Refine` whose `needs` all remain.
 * @example compile(omit({ id: Number, name: String }, 'id')).matches({ name: 'Ada' }); // => true
 */
function omitHelper<const T extends Template, const Keys extends AnyKeyOf<Infer<T>>[]>(
  template: T & IfUnion<T>,
  ...keys: Keys
): UnionWithout<T, Keys[number]>;
/**
 * Copies an object template or schema without these keys. It keeps a `Refine` whose `needs` all
 * remain.
 * @example compile(omit({ id: Number, name: String }, 'id')).matches({ name: 'Ada' }); // => true
 */
function omitHelper<const T extends Template, const Keys extends KeyOf<T>[]>(
  template: T,
  ...keys: Keys
): Flat<Omit<OpenShapeOf<T>, Keys[number]>>;
function omitHelper(template: unknown, ...keys: PropertyKey[]): unknown {
  return select('omit', template, keys);
}

export const omit = /* @__PURE__ */ defineHelper('omit', Infinity, omitHelper);
