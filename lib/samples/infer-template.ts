import { demand } from '../core/arguments';
import { InvalidSchemaError, isStackOverflow } from '../core/errors';
import { Maybe } from '../nodes/modifiers/maybe';
import { Anything, InstanceOf } from '../nodes/scalars/named-types';
import { Optional } from '../nodes/modifiers/optional';
import { printLocation } from '../print/pointer';
import { ABSENT, readKey, writeKey } from '../values/keys';
import { isArray, isDate, isHash, isObject, isPlain, kindOf, type Hash } from '../values/kinds';

/** A template cannot be checked further down than this by default. */
const MAX_DEPTH = 512;

/** Describes all the values that the samples have in one place. */
class Inference {
  readonly #place: unknown[] = [];
  readonly #ids = new Map<object, number>();
  /** By the ids of the containers that they describe, so that shared data is described once. */
  readonly #templates = new Map<string, unknown>();

  of(values: Iterable<unknown>): unknown {
    const kinds = new Set<unknown>();
    const hashes = new Set<Hash>();
    const arrays = new Set<unknown[]>();
    for (const value of values) {
      if (isArray(value)) arrays.add(value);
      else if (isHash(value)) hashes.add(value);
      kinds.add(isArray(value) ? arrays : isHash(value) ? hashes : typeOf(value));
    }
    const nullable = kinds.size > (kinds.has(undefined) ? 2 : 1) && kinds.delete(null);
    const optional = kinds.delete(undefined);
    const alternatives = Array.from(kinds, (kind) => {
      if (kind === hashes) return this.#once(hashes, () => this.#ofHashes(hashes));
      return kind === arrays ? this.#once(arrays, () => this.#ofArrays(arrays)) : kind;
    });
    let template: unknown =
      alternatives.length > 1 ? alternatives : alternatives.length ? alternatives[0] : Anything;
    if (nullable) template = Maybe(template);
    return optional ? Optional(template) : template;
  }

  #once(containers: Set<object>, describe: () => unknown): unknown {
    for (const each of containers) if (!this.#ids.has(each)) this.#ids.set(each, this.#ids.size);
    const key = Array.from(containers, (each) => this.#ids.get(each)).join();
    if (this.#templates.get(key)) return this.#templates.get(key);
    if (this.#templates.has(key) || this.#place.length >= MAX_DEPTH) throw tooDeep(this.#place);
    this.#templates.set(key, undefined);
    const template = describe();
    this.#templates.set(key, template);
    return template;
  }

  #at(key: unknown, values: Iterable<unknown>): unknown {
    this.#place.push(key);
    const template = this.of(values);
    this.#place.pop();
    return template;
  }

  #ofArrays(arrays: Set<unknown[]>): unknown {
    const elements = new Set<unknown>();
    for (const array of arrays) for (const element of array) elements.add(element);
    return elements.size ? [this.#at(0, elements)] : Array;
  }

  #ofHashes(hashes: Set<Hash>): unknown {
    const columns = new Map<string, unknown[]>();
    for (const hash of hashes) {
      for (const key of Object.keys(hash)) {
        if (!columns.get(key)?.push(hash[key])) columns.set(key, [hash[key]]);
      }
    }
    const instances = [...hashes].filter((hash) => !isPlain(hash));
    const template = {};
    for (const [key, column] of columns) {
      if (column.length < hashes.size) {
        // A template reads a class's getters too, which are no instance's own keys.
        const inherited = instances
          .map((hash) => readKey(hash, key))
          .filter((value) => value !== ABSENT);
        for (const value of [undefined, ...inherited]) column.push(value);
      }
      writeKey(template, key, this.#at(key, column));
    }
    return template;
  }
}

function typeOf(value: unknown): unknown {
  if (value === null || value === undefined) return value;
  if (typeof value === 'number') return Number.isFinite(value) ? Number : value;
  if (typeof value === 'function') return Function;
  if (!isObject(value)) return value.constructor;
  if (kindOf(value) === 'Date') return isDate(value) ? Date : Anything;
  return (globalThis as Hash)[kindOf(value)] ?? InstanceOf(value.constructor);
}

function tooDeep(place: unknown[]): InvalidSchemaError {
  const where = printLocation(place);
  return new InvalidSchemaError(
    `inferTemplate: the samples are cyclic or too deep at ${where}; write that part with Lazy`,
  );
}

/** One template that every sample matches. `String(compile(it))` is ready to paste. */
export function inferTemplate(samples: readonly unknown[]): unknown {
  demand(
    isArray(samples) && samples.length,
    'inferTemplate: the samples',
    'an array of one or more values',
    samples,
  );
  try {
    return new Inference().of(samples);
  } catch (error) {
    throw isStackOverflow(error) ? tooDeep([]) : error;
  }
}
