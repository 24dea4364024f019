import { isFunction, isHash, type Hash } from '../../../values/kinds';
import { resolveAddress } from './uri';

/** Documents by URI. A function gives `undefined` for one that it does not have. */
export type OtherDocuments = Readonly<Record<string, unknown>> | ((uri: string) => unknown);

/** The documents of the `schemas` option. A function is asked once for each address. */
export class Shelf {
  readonly #known = new Map<string, unknown>();
  readonly #ask?: (uri: string) => unknown;

  constructor(documents: OtherDocuments = {}, base: string) {
    if (isFunction(documents)) {
      this.#ask = documents;
      return;
    }
    const entries = Object.entries(documents as Hash);
    for (const [key, json] of entries) this.#offer(resolveAddress('', key), json);
    for (const [key, json] of entries) {
      this.#offer(resolveAddress(base, key), json);
      const id = isHash(json) && (json.$id ?? json.id);
      if (typeof id === 'string') this.#offer(resolveAddress(key, id), json);
    }
  }

  #offer(address: string, json: unknown): void {
    if (!this.#known.has(address)) this.#known.set(address, json);
  }

  get(address: string): unknown {
    if (this.#ask && !this.#known.has(address)) this.#known.set(address, this.#ask(address));
    return this.#known.get(address) ?? undefined;
  }
}
