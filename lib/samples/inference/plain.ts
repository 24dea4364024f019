import { Maybe } from '../../nodes/modifiers/maybe';
import { Optional } from '../../nodes/modifiers/optional';
import { Anything } from '../../nodes/scalars/named-types';
import { writeKey } from '../../values/keys';
import { isArray, isHash, type Hash } from '../../values/kinds';
import { Numbering } from '../../values/numbering';
import { cacheKeyOf, elementsOf, fieldsOf } from './columns';
import { MAX_DEPTH, tooDeep } from './depth';
import { typeOf } from './leaves';

/** Describes all the values that the samples have in one place. */
class Inference {
  readonly #place: unknown[] = [];
  readonly #ids = new Numbering();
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
      if (kind === hashes) return this.#cached(hashes, () => this.#ofHashes(hashes));
      return kind === arrays ? this.#cached(arrays, () => this.#ofArrays(arrays)) : kind;
    });
    let template: unknown =
      alternatives.length > 1 ? alternatives : alternatives.length ? alternatives[0] : Anything;
    if (nullable) template = Maybe(template);
    return optional ? Optional(template) : template;
  }

  #cached(containers: Set<object>, describe: () => unknown): unknown {
    const key = cacheKeyOf(containers, this.#ids);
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
    const elements = elementsOf(arrays);
    return elements.length ? [this.#at(0, elements)] : Array;
  }

  #ofHashes(hashes: Set<Hash>): unknown {
    const template = {};
    for (const [key, column] of fieldsOf([...hashes]))
      writeKey(template, key, this.#at(key, column));
    return template;
  }
}

/** The template of just what the samples show: each key by its name, and each value by its type. */
export function plainTemplate(samples: readonly unknown[]): unknown {
  return new Inference().of(samples);
}
