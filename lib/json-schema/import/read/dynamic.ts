import { getOrCreate } from '../../../values/collections';
import { isHash } from '../../../values/kinds';
import type { Documents } from '../locate/documents';
import type { JSONPlace, Resource } from '../locate/place';
import { decode, splitFragment } from '../locate/uri';
import type { Subschema } from '../model';
import { neighboursOf } from '../neighbours';

interface DynamicReference {
  readonly place: JSONPlace;
  /** What it would lead to as a `$ref`. */
  readonly fallback: JSONPlace;
  target?: JSONPlace;
}

/** The name under which `$recursiveAnchor`, which has none, is filed. */
const RECURSIVE = '';

/**
 * `$dynamicRef` and `$recursiveRef`. Each leads to the outermost resource on the path taken that has
 * its anchor. Where all paths agree on that, it is a reference like any other.
 */
export class DynamicReferences {
  readonly #byAnchor = new Map<string, Map<Subschema, DynamicReference>>();

  constructor(private readonly documents: Documents) {}

  /** Registers the reference at a place. Gives `false` if it is not actually dynamic. */
  add(schema: Subschema, place: JSONPlace): boolean {
    const fallback = this.documents.resolve(place);
    const anchor = decode(splitFragment(place.json as string)[1]);
    if (!declares(fallback, anchor)) return false;
    getOrCreate(this.#byAnchor, anchor, () => new Map()).set(schema, { place, fallback });
    return true;
  }

  /** Links the references that have no target yet, and tells whether there were any. */
  bind(roots: readonly Subschema[], link: (schema: Subschema, target: JSONPlace) => void): boolean {
    let linked = false;
    for (const [anchor, references] of this.#byAnchor) {
      for (const [outermost, schemas] of this.#reachedUnder(anchor, roots)) {
        for (const schema of schemas) {
          const reference = references.get(schema);
          if (!reference) continue;
          const target = outermost ?? reference.fallback;
          if (!reference.target) {
            link(schema, (reference.target = target));
            linked = true;
          } else if (reference.target.json !== target.json) {
            reference.place.fail('what it leads to depends on the path taken; use $ref');
          }
        }
      }
    }
    return linked;
  }

  /** The reachable schemas, grouped by the outermost schema with the anchor on the path to them. */
  #reachedUnder(
    anchor: string,
    roots: readonly Subschema[],
  ): Map<JSONPlace | undefined, Set<Subschema>> {
    const reached = new Map<JSONPlace | undefined, Set<Subschema>>();
    const reach = (schema: Subschema, outer?: JSONPlace): void => {
      const outermost = outer ?? this.#anchorIn(schema.place.resource, anchor);
      getOrCreate(reached, outermost, () => new Set()).add(schema);
    };
    for (const root of roots) reach(root);
    for (const [outermost, schemas] of reached) {
      for (const schema of schemas) for (const next of neighboursOf(schema)) reach(next, outermost);
    }
    return reached;
  }

  #anchorIn(resource: Resource, anchor: string): JSONPlace | undefined {
    const place = anchor === RECURSIVE ? resource.root : this.documents.anchored(resource, anchor);
    return place && declares(place, anchor) ? place : undefined;
  }
}

function declares({ json }: JSONPlace, anchor: string): boolean {
  if (!isHash(json)) return false;
  return anchor === RECURSIVE ? json.$recursiveAnchor === true : json.$dynamicAnchor === anchor;
}
