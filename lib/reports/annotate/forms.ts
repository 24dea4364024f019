import { keyText } from '../../print/pointer';
import { append } from '../../values/lists';
import type { Container, DataEntry } from './container';

interface Form extends Iterable<[name: string, value: unknown]> {
  readonly [Symbol.toStringTag]: string;
}

export function isForm(value: object): value is Form {
  return ['FormData', 'URLSearchParams'].includes((value as Form)[Symbol.toStringTag]);
}

/** The fields as they were submitted. One name, such as `items[0].qty`, stands for several keys. */
export function formContainer(form: Form, headSize: number): Container {
  const fields = Array.from(form, ([key, value], id) => ({ id, key, value }));
  const byPath = new Map<string, DataEntry[]>();
  for (const field of fields) append(byPath, pathOf([field.key]), field);

  const find: Container['find'] = (location, depth) => {
    for (let end = location.length; end > depth; end--) {
      const named = byPath.get(pathOf(location.slice(depth, end)));
      if (!named) continue;
      // An index after a name picks one of the fields that share it.
      const index = location[end];
      const picked = typeof index === 'number' && named[index];
      return picked ? [picked, end - depth + 1] : [named[0], end - depth];
    }
    return undefined;
  };
  return {
    open: `${form[Symbol.toStringTag]} {`,
    close: '}',
    unit: 'field',
    size: fields.length,
    find,
    around: () => fields.slice(0, headSize),
  };
}

/** Those keys of a hash that `Form` reads as several, such as `items[0].qty`. */
export class FlatNames {
  readonly #byPath: Map<string, unknown>;

  constructor(keys: readonly unknown[]) {
    const names = keys.filter((key) => typeof key === 'string' && /[.[]/.test(key));
    this.#byPath = new Map(names.map((name) => [pathOf([name]), name]));
  }

  /** The name that matches a location from `depth` on, and how many of its keys that covers. */
  find(location: readonly unknown[], depth: number): [name: unknown, steps: number] | undefined {
    // A last key that the hash lacks is missing, whatever looks like it.
    if (!this.#byPath.size || depth === location.length - 1) return undefined;
    for (let end = location.length; end > depth; end--) {
      const name = this.#byPath.get(pathOf(location.slice(depth, end)));
      if (name !== undefined) return [name, end - depth];
    }
    return undefined;
  }
}

/** The same text for `a.b`, `a[b]` and the keys `a` and `b`. */
function pathOf(keys: readonly unknown[]): string {
  return keys
    .flatMap((key) => keyText(key).split(/[.[\]]/))
    .filter(Boolean)
    .join('.');
}
