import { InvalidSchemaError } from '../core/errors';
import type { SchemaNode } from '../core/node';
import { defineHelper } from '../nodes/kit/define-helper';
import { print } from '../print/print';
import type { Flat, Infer, Template } from '../types/infer';
import type { WaitsOf } from '../types/waits';
import { ownKeys, writeKey } from '../values/keys';
import type { Hash } from '../values/kinds';
import { ShapeReader } from './shape-reader';
import type { ShapeOf } from './types';

/** The keys of a template of unknown type, such as an imported one, are only checked at run time. */
type KeyOf<T> = keyof ShapeOf<T> | (unknown extends Infer<T> ? string : never);

type OpenShapeOf<T> =
  unknown extends Infer<T>
    ? Record<string, SchemaNode<unknown, unknown, 'optional', WaitsOf<T>>>
    : ShapeOf<T>;

function read(owner: string, template: unknown): Hash {
  const fail = (problem: string): never => {
    throw new InvalidSchemaError(`${owner}: ${problem}`);
  };
  return new ShapeReader({ fail, compiling: false }).read(template);
}

/** The shape of a template, once it is known to have each of the keys. */
function readWith(owner: string, template: unknown, keys: readonly unknown[]): Hash {
  const shape = read(owner, template);
  for (const key of keys) {
    const isKey = ['string', 'number', 'symbol'].includes(typeof key);
    if (isKey && Object.hasOwn(shape, key as PropertyKey)) continue;
    const hint = isKey ? '' : '; give each key as an argument of its own';
    throw new InvalidSchemaError(
      `${owner}: ${print(key)} is not among the keys, which are ${print(ownKeys(shape))}${hint}`,
    );
  }
  return shape;
}

function shapeOfHelper<const T extends Template>(template: T): ShapeOf<T> {
  return read('shapeOf', template) as ShapeOf<T>;
}

/** The keys of a hash template as a literal, to spread or take apart. */
export const shapeOf = /* @__PURE__ */ defineHelper(
  'shapeOf',
  1,
  shapeOfHelper,
  'join shapes by spread, as in { ...shapeOf(A), ...shapeOf(B) }',
);

function pickHelper<const T extends Template, const Keys extends KeyOf<T>[]>(
  template: T,
  ...keys: Keys
): Flat<Pick<OpenShapeOf<T>, Keys[number] & keyof OpenShapeOf<T>>> {
  const shape = readWith('pick', template, keys);
  const picked = {};
  for (const key of keys) writeKey(picked, key, shape[key]);
  return picked as OpenShapeOf<T>;
}

/** These keys of `shapeOf(T)`. */
export const pick = /* @__PURE__ */ defineHelper('pick', Infinity, pickHelper);

function omitHelper<const T extends Template, const Keys extends KeyOf<T>[]>(
  template: T,
  ...keys: Keys
): Flat<Omit<OpenShapeOf<T>, Keys[number]>> {
  const shape = readWith('omit', template, keys);
  for (const key of keys) delete shape[key];
  return shape as OpenShapeOf<T>;
}

/** `shapeOf(T)` without these keys. */
export const omit = /* @__PURE__ */ defineHelper('omit', Infinity, omitHelper);
