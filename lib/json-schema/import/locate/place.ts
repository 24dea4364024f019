import { errorWithAdvice, InvalidSchemaError, type Advice } from '../../../core/errors';
import { printLocation } from '../../../print/pointer';
import { print } from '../../../print/print';
import { excerpt } from '../../../print/text';
import { isHash, type Hash } from '../../../values/kinds';
import { versionOfOpenAPI, type Version } from './drafts';

/** A document, or a schema with an `$id` within one: what references are resolved against. */
export class Resource {
  readonly root: JSONPlace;
  /** Filled when the document is searched for identifiers. */
  readonly anchors = new Map<string, JSONPlace>();
  /** What its references have been found to lead to. */
  readonly resolved = new Map<string, JSONPlace>();

  constructor(
    readonly uri: string,
    readonly version: Version,
    /** The address that its document was given under. */
    readonly address: string,
    /** Whether that is another document than the one that is imported. */
    readonly remote: boolean,
    { json, parent, key }: Pick<JSONPlace, 'json' | 'parent' | 'key'>,
  ) {
    this.root = new JSONPlace(json, this, parent, key);
  }
}

/** A value within a document, and the path to it. */
export class JSONPlace {
  constructor(
    readonly json: unknown,
    readonly resource: Resource,
    readonly parent?: JSONPlace,
    readonly key?: string | number,
  ) {}

  child(key: string | number): JSONPlace {
    return new JSONPlace((this.json as Hash)[key], this.resource, this, key);
  }

  /** The place of a key of this hash, where it has that key. */
  member(key: string): JSONPlace | undefined {
    const { json } = this;
    if (!isHash(json)) return this.mustBe('a hash');
    return Object.hasOwn(json, key) && json[key] !== undefined ? this.child(key) : undefined;
  }

  /** The whole document that it is in. */
  get document(): unknown {
    let { json, parent }: JSONPlace = this;
    while (parent) ({ json, parent } = parent);
    return json;
  }

  get location(): (string | number)[] {
    const keys = [];
    for (let { parent, key }: JSONPlace = this; parent; { parent, key } = parent) keys.push(key!);
    return keys.reverse();
  }

  fail(problem: string, advice?: Advice): never {
    const { remote, address } = this.resource;
    const where = printLocation(this.location) + (remote ? ` of ${excerpt(address)}` : '');
    const document = versionOfOpenAPI(this.document) ? 'OpenAPI document' : 'JSON Schema';
    const message = `cannot import the ${document} at ${where}: ${problem}`;
    throw advice ? errorWithAdvice(message, advice) : new InvalidSchemaError(message);
  }

  /** Rejects a value that is not what its keyword takes. */
  mustBe(wanted: string, fix?: string): never {
    return this.fail(`it must be ${wanted}, but got ${print(this.json)}${fix ? `; ${fix}` : ''}`);
  }
}
