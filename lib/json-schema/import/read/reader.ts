import { getOrCreate } from '../../../values/collections';
import { copy } from '../../../values/copy';
import { isJSON } from '../../../values/json';
import { isArray, isHash, type Hash } from '../../../values/kinds';
import { NONE } from '../json-types';
import type { Documents } from '../locate/documents';
import { isOnlyReference } from '../locate/identifiers';
import { assertEndsAtSchema } from '../locate/openapi-pointers';
import type { JSONPlace, Resource } from '../locate/place';
import { Subschema, type Notes } from '../model';
import { DynamicReferences } from './dynamic';
import { KEYWORDS, type SchemaReader } from './keywords';
import { simplify } from './simplify';

/** Reads only the schemas that are reachable from the root, with a queue instead of recursion. */
export class DocumentReader implements SchemaReader {
  /** The schemas that references lead to. */
  readonly targets = new Set<Subschema>();
  readonly #documents: Documents;
  readonly #dynamic: DynamicReferences;
  readonly #known = new Map<Resource, Map<unknown, Subschema>>();
  readonly #schemas: Subschema[] = [];
  #done = 0;

  constructor(
    documents: Documents,
    readonly checksFormats: boolean,
  ) {
    this.#documents = documents;
    this.#dynamic = new DynamicReferences(documents);
  }

  readFrom(place: JSONPlace): Subschema {
    const root = this.#schemaFor(place);
    do {
      while (this.#done < this.#schemas.length) this.#read(this.#schemas[this.#done++]);
    } while (this.#dynamic.bind(root, (schema, target) => this.#link(schema, target)));
    simplify(this.#schemas);
    return root;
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
    schema.notes = notesOf(json);
    for (const name of isOnlyReference(json, version) ? ['$ref'] : Object.keys(json)) {
      if (!Object.hasOwn(KEYWORDS, name) || json[name] === undefined) continue;
      const { since = version, until = version, read } = KEYWORDS[name];
      if (since <= version && version <= until) read(schema, place.child(name), this);
    }
  }
}

function booleanSchema(place: JSONPlace): Subschema {
  if (typeof place.json !== 'boolean') place.mustBe('a schema, that is a hash, true or false');
  const schema = new Subschema(place);
  if (!place.json) schema.types = NONE;
  return schema;
}

function notesOf({ title, description, examples, example }: Hash): Notes | undefined {
  let notes: Notes | undefined;
  if (typeof title === 'string' && title) notes = { title };
  if (typeof description === 'string' && description) (notes ??= {}).description = description;
  // OpenAPI has `example`. Neither keyword checks anything, so a malformed one is passed over.
  const given = isArray(examples) ? examples : [example];
  const samples = given.filter((each) => each !== undefined && isJSON(each));
  if (samples.length) (notes ??= {}).examples = copy(samples);
  return notes;
}
