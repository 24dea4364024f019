import type { Template } from '../../../types/infer';
import { getOrCreate } from '../../../values/collections';
import type { Documents } from '../locate/documents';
import type { JSONPlace } from '../locate/place';
import type { Subschema } from '../model';
import type { ImportOptions } from '../options';
import type { SchemaReader } from '../read/keywords';
import { DocumentReader } from '../read/reader';
import { templatesOf } from '../translate/translate';
import { applyDirection, type Direction } from './direction';
import { applyDiscriminators } from './discriminator';
import { openAPIKeywords } from './keywords';
import { admitNull } from './nullable';

export interface FromOpenAPIOptions extends ImportOptions {
  /** `true` reads `nullable`, `discriminator` and exclusive bounds by the letter of the specification. */
  readonly strict?: boolean | undefined;
}

/** A schema that has not been read yet. */
export interface SchemaSource {
  /** What its template is cached by. */
  readonly id: unknown;
  read(reader: SchemaReader): Subschema;
}

export function sourceAt(place: JSONPlace): SchemaSource {
  return { id: place.json, read: (reader) => reader.schemaAt(place) };
}

/** Turns the schemas of one OpenAPI document into templates, each once for each direction. */
export class Importer {
  readonly #known = new Map<Direction | undefined, Map<unknown, Template>>();

  constructor(
    private readonly documents: Documents,
    private readonly options: FromOpenAPIOptions,
  ) {}

  /** Those that are asked for together share their definitions. */
  templatesOf(sources: readonly SchemaSource[], direction?: Direction): Template[] {
    const known = getOrCreate(this.#known, direction, () => new Map());
    const missing = sources.filter(({ id }) => !known.has(id));
    if (missing.length) {
      const templates = this.#import(missing, direction);
      missing.forEach(({ id }, index) => known.set(id, templates[index]));
    }
    return sources.map(({ id }) => known.get(id));
  }

  #import(sources: readonly SchemaSource[], direction: Direction | undefined): Template[] {
    const { documents, options } = this;
    const { formats, notes = true, strict = false } = options;
    const adjust = (schemas: Subschema[]): void => {
      if (!strict) applyDiscriminators(schemas, documents);
      if (direction) applyDirection(schemas, direction);
      if (!strict) admitNull(schemas);
    };
    const keywords = openAPIKeywords(strict);
    const reader = new DocumentReader(documents, { formats, notes, keywords, adjust });
    const roots = sources.map((source) => source.read(reader));
    reader.readFrom(roots);
    return templatesOf(roots, reader.targets, options);
  }
}
