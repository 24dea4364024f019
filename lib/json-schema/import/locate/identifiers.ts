import { isArray, isHash, isObject, type Hash } from '../../../values/kinds';
import { OPENAPI_3_0, versionOfOpenAPI, type Version } from './drafts';
import type { JSONPlace } from './place';
import { decode, splitFragment } from './uri';

/** Keywords whose values are data, in which an `$id` identifies nothing. */
export const DATA = ['const', 'default', 'enum', 'example', 'examples'];

/** Keywords, OpenAPI's included, whose keys are names rather than keywords. */
export const NAMING = [
  '$defs',
  'definitions',
  'dependencies',
  'dependentSchemas',
  'patternProperties',
  'properties',
  'responses',
  'schemas',
];

/** The identifier that a schema states. */
export function idOf(json: unknown, version: Version): string | undefined {
  if (!isHash(json) || version === OPENAPI_3_0) return undefined;
  const id = version === 4 ? json.id : json.$id;
  return typeof id === 'string' ? id : undefined;
}

/** The URI that an OpenAPI document gives itself, as it can from 3.2. */
export function selfOf(json: unknown): string | undefined {
  const self = versionOfOpenAPI(json) && (json as Hash).$self;
  return typeof self === 'string' ? self : undefined;
}

/** Whether all but its `$ref` is to be ignored, as it is up to draft 7. */
export function isOnlyReference(json: Hash, version: Version): boolean {
  return version <= 7 && json.$ref !== undefined;
}

/** The names by which a fragment can refer to a schema. */
export function anchorsOf({ json, resource: { version } }: JSONPlace): string[] {
  const id = idOf(json, version);
  const { $anchor, $dynamicAnchor } = json as Hash;
  return [id && decode(splitFragment(id)[1]), $anchor, $dynamicAnchor].filter(
    (name): name is string => typeof name === 'string' && name !== '',
  );
}

/**
 * Every hash of a document that may be a schema, the outermost first. People keep schemas under
 * keywords of their own, so those are searched too.
 */
export function schemasWithin(
  root: JSONPlace,
  enter: (place: JSONPlace) => JSONPlace,
): JSONPlace[] {
  const seen = new Set([root.json]);
  const containers = isObject(root.json) ? [root] : [];
  const add = (parent: JSONPlace, key: string): void => {
    const json = (parent.json as Hash)[key];
    if (!isObject(json) || seen.has(json)) return;
    seen.add(json);
    containers.push(enter(parent.child(key)));
  };
  for (const place of containers) {
    const json = place.json as Hash;
    for (const key of Object.keys(json)) {
      if (NAMING.includes(key) && isHash(json[key])) {
        const names = place.child(key);
        for (const name of Object.keys(json[key])) add(names, name);
      } else if (!DATA.includes(key)) add(place, key);
    }
  }
  return containers.filter((place) => !isArray(place.json));
}
