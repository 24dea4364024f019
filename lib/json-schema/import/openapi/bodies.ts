// Finds the schema of an operation's request or response.
import { print } from '../../../print/print';
import { excerpt } from '../../../print/text';
import type { Hash } from '../../../values/kinds';
import { ARRAY, OBJECT } from '../json-types';
import type { Documents } from '../locate/documents';
import { isSwagger } from '../locate/drafts';
import { looksLikeSchema } from '../locate/openapi-pointers';
import { JSONPlace } from '../locate/place';
import { ArrayRules, Subschema, synthesize, synthesizeHash } from '../model';
import type { SchemaReader } from '../read/keywords';
import { itemsAt, membersAt, namesAt, textAt } from '../read/operands';
import { dereference, entriesAt } from './components';
import { sourceAt, type SchemaSource } from './importer';
import { pickMediaType } from './media-types';
import { lacking, sortedBy, textDistance } from './nearest';
import type { Operation } from './operations';

/** The bodies of one operation. Where there is no content, there is no source. */
export class Bodies {
  readonly #root: JSONPlace;

  constructor(
    private readonly operation: Operation,
    private readonly documents: Documents,
    private readonly contentType: string | undefined,
  ) {
    this.#root = documents.main.root;
  }

  /** `status` is three digits, a range such as `2XX`, or `default`. */
  response(status: string): SchemaSource | undefined {
    const { name, place } = this.operation;
    const entries = entriesAt(place.member('responses'));
    const named = (wanted: string): JSONPlace | undefined =>
      entries.find(({ key }) => `${key}`.toUpperCase() === wanted.toUpperCase());
    const entry = named(status) ?? named(`${status[0]}XX`) ?? named('default');
    if (!entry) {
      const statuses = entries.map(({ key }) => `${key}`);
      const distanceTo = (other: string): number =>
        Math.abs(parseInt(other.replace(/x/gi, '0')) - parseInt(status)) || 0;
      throw lacking(`${excerpt(name)} has no response ${status}`, sortedBy(statuses, distanceTo));
    }
    const what = `the response ${entry.key} of ${excerpt(name)}`;
    if (!isSwagger(this.#root.json)) return this.#content(entry, what);
    const schema = this.#holderOf('schema', entry).member('schema');
    if (schema) this.#assertListed('produces', what);
    return schema && this.#sourceAt(schema);
  }

  request(): SchemaSource | undefined {
    const { name, place } = this.operation;
    const what = `the request of ${excerpt(name)}`;
    if (!isSwagger(this.#root.json)) {
      const body = place.member('requestBody');
      return body && this.#content(body, what);
    }
    const [body] = this.#parametersIn('body');
    const fields = this.#parametersIn('formData');
    if (!body && !fields.length) return undefined;
    this.#assertListed('consumes', what);
    if (!body) return { id: place, read: (reader) => formOf(place, fields, reader) };
    return this.#sourceAt(body.member('schema') ?? body.fail('it has no schema'));
  }

  /** A schema that only refers to another shares that one's template. */
  #sourceAt(place: JSONPlace): SchemaSource {
    const { json } = place;
    const isReference = (json as Hash | null)?.$ref && Object.keys(json as Hash).length === 1;
    const id = isReference ? this.documents.resolve(place.child('$ref')).json : json;
    return { ...sourceAt(place), id };
  }

  /** What has the key `key` if it has any content. A schema in its place would check nothing. */
  #holderOf(key: string, place: JSONPlace): JSONPlace {
    const holder = dereference(place, this.documents);
    if (!holder.member(key) && looksLikeSchema(holder.json))
      place.fail(`a schema cannot stand here; it belongs under ${print(key)}`);
    return holder;
  }

  #content(place: JSONPlace, what: string): SchemaSource | undefined {
    const holder = this.#holderOf('content', place);
    const content = holder.member('content');
    if (!content)
      holder.member('schema')?.fail('only Swagger 2.0 has it here; put it in "content"');
    const types = content ? membersAt(content).map(({ key }) => `${key}`) : [];
    if (!types.length) return undefined;
    const media = this.#holderOf('schema', content!.child(this.#pick(types, what)));
    const [schema, itemSchema] = [media.member('schema'), media.member('itemSchema')];
    if (schema && !itemSchema) return this.#sourceAt(schema);
    return { id: media.json, read: (reader) => sequenceOf(media, schema, itemSchema, reader) };
  }

  #pick(types: readonly string[], what: string): string {
    const { contentType } = this;
    const picked = pickMediaType(types, contentType);
    if (picked !== undefined) return picked;
    if (contentType === undefined)
      throw lacking(`${what} is not JSON, so give the option contentType`, types);
    const nearest = sortedBy(types, (type) => textDistance(type, contentType));
    throw lacking(`${what} has no content of the type ${print(contentType)}`, nearest);
  }

  /** Swagger has one schema for all the types that it lists. */
  #assertListed(key: 'consumes' | 'produces', what: string): void {
    const listed = this.operation.place.member(key) ?? this.#root.member(key);
    const types = listed && this.contentType !== undefined ? namesAt(listed) : [];
    if (types.length) this.#pick(types, what);
  }

  /** The operation's own parameters come first, and replace the path item's of the same name. */
  #parametersIn(location: string): JSONPlace[] {
    const { place, pathItems } = this.operation;
    return [place, ...pathItems]
      .flatMap((owner) => owner.member('parameters') ?? [])
      .flatMap(itemsAt)
      .map((parameter) => dereference(parameter, this.documents))
      .filter((parameter) => parameter.member('in')?.json === location);
  }
}

/** A stream such as JSON Lines is checked as the array of its items. With no schema it is anything. */
function sequenceOf(
  media: JSONPlace,
  schema: JSONPlace | undefined,
  itemSchema: JSONPlace | undefined,
  reader: SchemaReader,
): Subschema {
  if (!itemSchema) return new Subschema(media);
  const arrays = Object.assign(new ArrayRules(), { rest: reader.schemaAt(itemSchema) });
  return synthesize(media, { types: ARRAY, arrays, all: schema ? [reader.schemaAt(schema)] : [] });
}

/** Swagger's form fields are schemas, but for `required`, which is a flag on each. */
function formOf(operation: JSONPlace, fields: JSONPlace[], reader: SchemaReader): Subschema {
  const properties = new Map<string, Subschema>();
  const required: string[] = [];
  for (const field of fields) {
    const name = textAt(field.member('name') ?? field.fail('it has no name'));
    if (properties.has(name)) continue;
    const { required: isRequired, ...schema } = field.json as Hash;
    const place = new JSONPlace(schema, field.resource, field.parent, field.key);
    properties.set(name, reader.schemaAt(place));
    if (isRequired === true) required.push(name);
  }
  return Object.assign(synthesizeHash(operation, { properties, required }), { types: OBJECT });
}
