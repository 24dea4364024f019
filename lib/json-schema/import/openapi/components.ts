// The parts of an OpenAPI document that are not schemas themselves.
import type { Hash } from '../../../values/kinds';
import type { Documents } from '../locate/documents';
import { isSwagger } from '../locate/drafts';
import type { JSONPlace } from '../locate/place';
import { membersAt } from '../read/operands';

/** The hash of the document's named schemas. */
export function componentsOf(root: JSONPlace): JSONPlace | undefined {
  if (isSwagger(root.json)) return root.member('definitions');
  return root.member('components')?.member('schemas');
}

/** The members of a hash such as `paths` or `responses`, without its extensions. */
export function entriesAt(place: JSONPlace | undefined): JSONPlace[] {
  return place ? membersAt(place).filter(({ key }) => !`${key}`.startsWith('x-')) : [];
}

/** A hash, and then each that its `$ref` leads on to. */
export function chainFrom(place: JSONPlace, documents: Documents): JSONPlace[] {
  const chain = new Map([[place.json, place]]);
  for (const link of chain.values()) {
    const reference = link.member('$ref');
    if (!reference) break;
    const target = documents.resolve(reference);
    if (chain.has(target.json as Hash)) reference.fail('it leads back to itself');
    chain.set(target.json, target);
  }
  return [...chain.values()];
}

/** A hash, or what it refers to in the end. */
export function dereference(place: JSONPlace, documents: Documents): JSONPlace {
  return chainFrom(place, documents).at(-1)!;
}
