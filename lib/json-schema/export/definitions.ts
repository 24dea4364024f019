import type { JSONSchema } from '../../core/protocol';
import type { Resolve } from './subschemas';

/** A schema that may be referred to. It has no `schema` while that is being written. */
export interface Definition {
  schema?: JSONSchema;
  name?: string;
}

/** The definitions of one export, by name. */
export class Definitions {
  private readonly byReference = new Map<unknown, Definition>();

  /** `prefix` is what a `$ref` has before a name. */
  constructor(private readonly prefix: string) {}

  readonly resolve: Resolve = (reference) => this.byReference.get(reference)?.schema;

  get schemas(): Record<string, JSONSchema> {
    const entries = Array.from(this.byReference.values(), ({ name, schema }) => [name, schema]);
    return Object.fromEntries(entries);
  }

  /** Adds a definition under exactly this name. */
  add(definition: Definition, name: string): void {
    definition.name = name;
    this.byReference.set(this.referenceTo(name), definition);
  }

  /** A `$ref` to a definition. An unnamed one is called `wanted`, numbered if that is taken. */
  refer(definition: Definition, wanted = 'schema'): JSONSchema {
    const stem = wanted.replace(/[^\w.-]/g, '_') || '_';
    for (let count = 1; definition.name === undefined; count++) {
      const name = count > 1 ? `${stem}${count}` : stem;
      const holder = this.byReference.get(this.referenceTo(name));
      if (!holder) this.add(definition, name);
      else if (areEqual(holder, definition)) definition.name = name;
    }
    return { $ref: this.referenceTo(definition.name) };
  }

  private referenceTo(name: string): string {
    return this.prefix + encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));
  }
}

function areEqual(a: Definition, b: Definition): boolean {
  return a.schema !== undefined && JSON.stringify(a.schema) === JSON.stringify(b.schema);
}
