import { getOrCreate } from '../../../values/collections';
import { isHash, type Hash } from '../../../values/kinds';
import { NONE } from '../json-types';
import type { Documents } from '../locate/documents';
import { isOnlyReference } from '../locate/identifiers';
import { assertEndsAtSchema } from '../locate/openapi-pointers';
import type { JSONPlace, Resource } from '../locate/place';
import { Subschema } from '../model';
import { DynamicReferences } from './dynamic';
import { KEYWORDS, type Keywords, type SchemaReader } from './keywords';
import { notesOf } from './notes';
import { simplify } from './simplify';

export interface ReadingOptions {
  readonly formats?: boolean | undefined;
  readonly notes?: boolean | undefined;
  /** The keywords to read in place of JSON Schema's own. */
  readonly keywords?: Keywords;
  /** Changes the schemas once all are read. It adds to the list those that it makes of them. */
  readonly adjust?: (schemas: Subschema[]) => void;
}

/** Reads only the schemas that are reachable from the root, with a queue instead of recursion. */
export class DocumentReader implements SchemaReader {
  /** The schemas that references lead to. */
  readonly targets = new Set<Subschema>();
  readonly #documents: Documents;
  readonly #dynamic: DynamicReferences;
  readonly #known = new Map<Resource, Map<unknown, Subschema>>();
  readonly #schemas: Subschema[] = [];
  #done = 0;
  readonly checksFormats: boolean;

  constructor(
    documents: Documents,
    private readonly options: ReadingOptions,
  ) {
    this.checksFormats = options.formats ?? true;
    this.#documents = documents;
    this.#dynamic = new DynamicReferences(documents);
  }

  /** Reads all that some schemas lead to. They come from `schemaAt`, or are made of such. */
  readFrom(roots: readonly Subschema[]): void {
    do {
      while (this.#done < this.#schemas.length) this.#read(this.#schemas[this.#done++]);
    } while (this.#dynamic.bind(roots, (schema, target) => this.#link(schema, target)));
    this.options.adjust?.(this.#schemas);
    simplify(this.#schemas);
  }

  schemaAt(place: JSONPlace): Subschema {
    return this.#schemaFor(this.#documents.enter(place));
  }

  refer(schema: Subschema, place: JSONPlace): void {
    this.#link(schema, this.#documents.resolve(place));
  }

  referDynamically(schema: Subschema, place: JSONPlace): void {
    if (!this.#dynamic.add(schema, place)) this.refer(schema, place);
  }

  #link(schema: Subschema, place: JSONPlace): void {
    const target = this.#schemaFor(place);
    if (!this.targets.has(target)) assertEndsAtSchema(place);
    schema.references = [...schema.references, target];
    this.targets.add(target);
  }

  /** An object that stands in several places of one resource is one schema. */
  #schemaFor(place: JSONPlace): Subschema {
    const { json, resource } = place;
    if (!isHash(json)) return booleanSchema(place);
    return getOrCreate(this.#knownIn(resource), json, () => {
      const schema = new Subschema(place);
      this.#schemas.push(schema);
      return schema;
    });
  }

  #knownIn(resource: Resource): Map<unknown, Subschema> {
    return getOrCreate(this.#known, resource, () => {
      this.#documents.assertKnownDraft(resource);
      return new Map();
    });
  }

  #read(schema: Subschema): void {
    const { place } = schema;
    const json = place.json as Hash;
    const { version } = place.resource;
    const { keywords = KEYWORDS, notes = false } = this.options;
    for (const name of isOnlyReference(json, version) ? ['$ref'] : Object.keys(json)) {
      if (!Object.hasOwn(keywords, name) || json[name] === undefined) continue;
      const { since = version, until = version, read } = keywords[name];
      if (since <= version && version <= until) read(schema, place.child(name), this);
    }
    schema.notes = notesOf(schema, notes);
  }
}

function booleanSchema(place: JSONPlace): Subschema {
  if (typeof place.json !== 'boolean') place.mustBe('a schema, that is a hash, true or false');
  const schema = new Subschema(place);
  if (!place.json) schema.types = NONE;
  return schema;
}
