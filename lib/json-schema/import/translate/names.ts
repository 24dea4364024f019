import { getOrCreate } from '../../../values/collections';
import type { JSONPlace } from '../locate/place';
import type { Subschema } from '../model';

/** Gives each definition the name that it has in its document, and a number where that is taken. */
export class DefinitionNames {
  readonly #given = new Map<Subschema, string>();
  readonly #taken = new Set<string>();
  readonly #lastNumbers = new Map<string, number>();

  /** What the imported document itself defines has the first choice. */
  constructor(targets: Iterable<Subschema>) {
    for (const schema of targets)
      if (isDefinition(schema.place) && !schema.place.resource.remote) this.of(schema);
  }

  of(schema: Subschema): string {
    return getOrCreate(this.#given, schema, () => this.#unused(ownName(schema)));
  }

  /** A new name for a second template of the schema, such as `PetPart`. */
  ofVariant(schema: Subschema, variant: string): string {
    return this.#unused(this.of(schema) + variant[0].toUpperCase() + variant.slice(1));
  }

  #unused(wanted: string): string {
    let name = wanted;
    let number = this.#lastNumbers.get(wanted) ?? 1;
    while (this.#taken.has(name)) name = `${wanted}${++number}`;
    this.#lastNumbers.set(wanted, number);
    this.#taken.add(name);
    return name;
  }
}

export function isDefinition({ parent }: JSONPlace): boolean {
  return ['$defs', 'definitions', 'schemas'].includes(parent?.key as string);
}

function ownName({ place: { parent, key, resource } }: Subschema): string {
  if (parent) return typeof key === 'number' ? `${parent.key}${key}` : key!;
  const file = resource.uri.slice(resource.uri.lastIndexOf('/') + 1);
  return /^[\w-]+(?=\.|$)/.exec(file)?.[0] ?? 'root';
}
