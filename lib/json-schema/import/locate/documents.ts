import { errorWithAdvice } from '../../../core/errors';
import { print } from '../../../print/print';
import { getOrCreate } from '../../../values/collections';
import { attempt, isArray, isHash, isObject, type Hash } from '../../../values/kinds';
import { versionAt } from './dialect';
import { DocumentStore, type OtherDocuments } from './document-store';
import { OPENAPI_3_0, versionOfOpenAPI, VERSIONS, type DraftName, type Version } from './drafts';
import { anchorsOf, idOf, isOnlyReference, schemasWithin, selfOf } from './identifiers';
import { assertEndsAtSchema } from './openapi-pointers';
import { Resource, type JSONPlace } from './place';
import { decode, keysOfPointer, resolveAddress, splitFragment } from './uri';

/** Resolves references. A document is searched for identifiers only if a pointer is not enough. */
export class Documents {
  readonly main: Resource;
  readonly #store: DocumentStore;
  readonly #draftOption: Version | undefined;
  readonly #byURI = new Map<string, Resource>();
  readonly #byJSON = new Map<unknown, Resource>();
  readonly #unsearched: Resource[] = [];

  constructor(json: unknown, base = '', others?: OtherDocuments, draft?: DraftName) {
    const address = resolveAddress('', base);
    this.#store = new DocumentStore(others, address);
    this.#draftOption = draft && VERSIONS[draft];
    this.main = this.#open(json, address, this.#draftOption ?? 2020, false);
  }

  /** The schema that the option `at` points to. */
  start(at = ''): JSONPlace {
    const pointer = at.startsWith('#') ? decode(at.slice(1)) : at;
    if (!/^(\/|$)/.test(pointer)) {
      throw errorWithAdvice(`${print(at)} is no JSON Pointer`, {
        code: 'bad_pointer',
        fix: 'at must be a JSON Pointer, such as "/$defs/a"',
      });
    }
    const { root } = this.main;
    const place =
      this.#follow(root, pointer) ??
      root.fail(`there is nothing at ${print(pointer)}`, {
        code: 'bad_pointer',
        fix: 'write a "/" within a key as "~1", and a "~" as "~0"',
      });
    assertEndsAtSchema(place);
    return place;
  }

  /** The place itself, as the root of a new resource where it has an identifier. */
  enter(place: JSONPlace): JSONPlace {
    const { json, resource } = place;
    const id = idOf(json, resource.version);
    if (id === undefined || isOnlyReference(json as Hash, resource.version)) return place;
    const uri = resolveAddress(resource.uri, id);
    if (uri === resource.uri) return place;
    const known = this.#byJSON.get(json);
    if (known) return known.root;
    const version =
      (resource.version >= 2019 && attempt(() => this.#versionOf(place))) || resource.version;
    return this.#add(new Resource(uri, version, resource.address, resource.remote, place)).root;
  }

  /** Rejects an unknown `$schema`, which `enter` ignores because the resource might be unused. */
  assertKnownDraft({ root }: Resource): void {
    if (root.parent && root.parent.resource.version >= 2019) this.#versionOf(root);
  }

  /** What the reference at a place leads to. */
  resolve(place: JSONPlace): JSONPlace {
    const reference = typeof place.json === 'string' ? place.json : place.mustBe('a URI');
    return getOrCreate(place.resource.resolved, reference, () => this.#find(reference, place));
  }

  #find(reference: string, place: JSONPlace): JSONPlace {
    const resource = this.#resourceFor(reference, place);
    const fragment = decode(splitFragment(reference)[1]);
    const target = /^(\/|$)/.test(fragment)
      ? this.#pointedTo(resource, fragment)
      : this.anchored(resource, fragment);
    return target ?? place.fail(`${print(reference)} leads nowhere`);
  }

  anchored(resource: Resource, name: string): JSONPlace | undefined {
    this.#search();
    return resource.anchors.get(name);
  }

  #resourceFor(reference: string, place: JSONPlace): Resource {
    const from = place.resource;
    const uri = resolveAddress(from.uri, reference);
    if (uri === from.uri) return from;
    this.#search();
    // Files that lie side by side often carry the `$id` of the site where they are published.
    const found =
      this.#load(uri, from) ?? this.#load(resolveAddress(from.address, reference), from);
    return (
      found ??
      place.fail(`the document ${print(uri)} is unknown`, {
        code: 'unknown_document',
        fix: 'give it in the option schemas',
      })
    );
  }

  #load(uri: string, from: Resource): Resource | undefined {
    const known = this.#byURI.get(uri);
    if (known) return known;
    const json = this.#store.get(uri);
    if (json === undefined) return undefined;
    return this.#byJSON.get(json) ?? this.#open(json, uri, from.version, true);
  }

  #open(json: unknown, address: string, otherwise: Version, remote: boolean): Resource {
    const { root } = new Resource(address, versionOfOpenAPI(json) ?? otherwise, address, remote, {
      json,
    });
    const version = this.#versionOf(root);
    const uri = resolveAddress(address, selfOf(json) ?? idOf(json, version) ?? '');
    const document = this.#add(new Resource(uri, version, address, remote, root));
    this.#byURI.set(address, document);
    this.#unsearched.push(document);
    return document;
  }

  /** The draft that a document or a schema names, or else the one that surrounds it. */
  #versionOf(place: JSONPlace): Version {
    const { json, resource } = place;
    const openAPI = versionOfOpenAPI(json);
    const keyword = openAPI ? 'jsonSchemaDialect' : '$schema';
    return openAPI !== OPENAPI_3_0 && isHash(json) && json[keyword] !== undefined
      ? versionAt(place.child(keyword), this.#store, this.#draftOption)
      : resource.version;
  }

  /** Of two that claim one URI, the first keeps it. */
  #add(resource: Resource): Resource {
    if (isObject(resource.root.json)) this.#byJSON.set(resource.root.json, resource);
    if (!this.#byURI.has(resource.uri)) this.#byURI.set(resource.uri, resource);
    return resource;
  }

  #search(): void {
    for (const { root } of this.#unsearched.splice(0)) {
      for (const place of schemasWithin(root, (each) => this.enter(each))) {
        const { anchors } = place.resource;
        for (const name of anchorsOf(place)) if (!anchors.has(name)) anchors.set(name, place);
      }
    }
  }

  /** Tolerates `#/` for the root, and pointers from the document's root despite a nearer `$id`. */
  #pointedTo({ root }: Resource, pointer: string): JSONPlace | undefined {
    let place = this.#follow(root, pointer);
    if (!place && pointer === '/') return root;
    for (let outer = root.parent; !place && outer; outer = outer.resource.root.parent)
      place = this.#follow(outer.resource.root, pointer);
    return place;
  }

  #follow(root: JSONPlace, pointer: string): JSONPlace | undefined {
    let place = root;
    for (const key of keysOfPointer(pointer)) {
      const { json } = place;
      if (!isObject(json) || !Object.hasOwn(json, key) || (isArray(json) && key === 'length'))
        return undefined;
      place = this.enter(place.child(key));
    }
    return place;
  }
}
