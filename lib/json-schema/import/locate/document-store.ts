import { isFunction, isHash, type Hash } from '../../../values/kinds';
import { selfOf } from './identifiers';
import { resolveAddress } from './uri';

/** Documents by URI. A function gives `undefined` for one that it does not have. */
export type OtherDocuments = Readonly<Record<string, unknown>> | ((uri: string) => unknown);

/** The documents of the `schemas` option. A function is asked once for each address. */
export class DocumentStore {
  readonly #known = new Map<string, unknown>();
  readonly #load?: (uri: string) => unknown;

  constructor(documents: OtherDocuments = {}, base: string) {
    if (isFunction(documents)) {
      this.#load = documents;
      return;
    }
    const entries = Object.entries(documents as Hash);
    for (const [key, json] of entries) this.#addIfNew(resolveAddress('', key), json);
    for (const [key, json] of entries) {
      this.#addIfNew(resolveAddress(base, key), json);
      const id = isHash(json) && (selfOf(json) ?? json.$id ?? json.id);
      if (typeof id === 'string') this.#addIfNew(resolveAddress(key, id), json);
    }
  }

  #addIfNew(address: string, json: unknown): void {
    if (!this.#known.has(address)) this.#known.set(address, json);
  }

  get(address: string): unknown {
    if (this.#load && !this.#known.has(address)) this.#known.set(address, this.#load(address));
    return this.#known.get(address) ?? undefined;
  }
}
