import { acceptsAlone, checkerFor } from '../compiler/checker-for';
import { settingsFrom } from '../compiler/options';
import { invalidTemplate, isStackOverflow } from '../core/errors';
import type { SchemaNode } from '../core/node';
import type { ExampleMaker } from '../core/protocol';
import { peersIn, presenceOf, structureOf, type Fields } from '../core/structure';
import { print } from '../print/print';
import type { InferInput, Template } from '../types/infer';
import { copy } from '../values/copy';
import { commonValues, variationsOf } from './candidates';

/** Thrown when no example of a node can be made. An optional parent leaves the value out. */
class NoExample {
  constructor(
    readonly node: SchemaNode,
    readonly place: unknown[],
  ) {}
}

class ExampleBuilder implements ExampleMaker {
  readonly #place: unknown[] = [];
  readonly #inProgress = new Set<SchemaNode>();
  readonly #cache = new Map<SchemaNode, unknown>();
  /** Counts the cycles met. A failure that involved none is the same anywhere, so it is cached. */
  #cycles = 0;

  of(node: SchemaNode, key?: unknown): unknown {
    const result = this.at(key === undefined ? [] : [key], () => this.#make(node));
    if (result instanceof NoExample) throw result;
    return result;
  }

  at(keys: readonly unknown[], make: () => unknown): unknown {
    this.#place.push(...keys);
    try {
      return make();
    } finally {
      this.#place.length -= keys.length;
    }
  }

  #make(node: SchemaNode): unknown {
    if (this.#cache.has(node)) return this.#cache.get(node);
    const isCycle = this.#inProgress.has(node);
    this.#cycles += +isCycle;
    if (isCycle || !node.example) return this.#none(node);
    const cycles = this.#cycles;
    this.#inProgress.add(node);
    const result = this.#try(() => node.example!(this));
    this.#inProgress.delete(node);
    if (!(result instanceof NoExample) || cycles === this.#cycles) this.#cache.set(node, result);
    return result;
  }

  #try(make: () => unknown): unknown {
    try {
      return make();
    } catch (error) {
      if (error instanceof NoExample) return error;
      throw error;
    }
  }

  #none(node: SchemaNode): NoExample {
    return new NoExample(node, [...this.#place]);
  }

  ofAny(nodes: readonly SchemaNode[], key?: unknown): unknown[] {
    const results = nodes.map((node) => this.#try(() => this.of(node, key)));
    return results.filter((result) => !(result instanceof NoExample));
  }

  ofFirst(nodes: readonly SchemaNode[]): unknown {
    let failure;
    for (const node of nodes) {
      const result = this.#try(() => this.of(node));
      if (!(result instanceof NoExample)) return result;
      failure ??= result;
    }
    throw failure;
  }

  ofAll(node: SchemaNode, parts: readonly SchemaNode[]): unknown {
    const seeds = this.ofAny(parts);
    function* candidates(): Generator<unknown> {
      yield* seeds;
      for (const seed of seeds) yield* variationsOf(seed, seeds);
    }
    return this.pick(node, candidates());
  }

  variations(node: SchemaNode, example: unknown, count: number): unknown[] {
    const found = new Set([example]);
    const members = this.ofAny(peersIn(structureOf(node)));
    for (const candidate of [...members, ...variationsOf(example, [], count)]) {
      if (found.size < count && this.accepts(node, candidate)) found.add(candidate);
    }
    return [...found];
  }

  accepts(node: SchemaNode, value: unknown): boolean {
    return acceptsAlone(node, value);
  }

  pick(node: SchemaNode, candidates: Iterable<unknown> = []): unknown {
    for (const list of [candidates, commonValues()]) {
      for (const candidate of list) if (this.accepts(node, candidate)) return candidate;
    }
    throw this.#none(node);
  }

  entries({ keys, nodes }: Fields): [PropertyKey, unknown][] {
    return nodes.flatMap((node, index): [PropertyKey, unknown][] => {
      const key = keys[index] as PropertyKey;
      if (presenceOf(node) === 'required' || !this.accepts(node, undefined))
        return [[key, this.of(node, key)]];
      const [example] = this.ofAny([node], key);
      return example === undefined ? [] : [[key, example]];
    });
  }
}

/**
 * Makes data that matches a template, for documentation and fixtures. A regex or a predicate needs
 * an `Example`.
 * @example exampleOf({ email: Format('email') }); // => { email: 'user@example.com' }
 */
export function exampleOf<const T extends Template>(template: T): InferInput<T> {
  const { root } = checkerFor(template, settingsFrom(undefined));
  try {
    return copy(new ExampleBuilder().of(root)) as InferInput<T>;
  } catch (error) {
    if (isStackOverflow(error)) throw invalidTemplate([], 'it is nested too deeply for an example');
    if (!(error instanceof NoExample)) throw error;
    throw invalidTemplate(
      error.place,
      `no example of ${print(error.node)} can be made; give one with Example(value, T)`,
    );
  }
}
