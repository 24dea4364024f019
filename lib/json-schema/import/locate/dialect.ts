import { print } from '../../../print/print';
import { excerpt } from '../../../print/text';
import { isHash } from '../../../values/kinds';
import type { DocumentStore } from './document-store';
import { isUnnumbered, versionNamedBy, vocabularyProblem, type Version } from './drafts';
import type { JSONPlace } from './place';
import { resolveAddress } from './uri';

/** The draft that the `$schema` at a place stands for. `fallback` is from the `draft` option. */
export function versionAt(place: JSONPlace, store: DocumentStore, fallback?: Version): Version {
  const followed = new Set<unknown>();
  let uri = typeof place.json === 'string' ? place.json : place.mustBe('a URI');
  while (!followed.has(uri)) {
    followed.add(uri);
    const version = isUnnumbered(uri) ? (fallback ?? 7) : versionNamedBy(uri);
    if (version) return version;
    if (/json-schema\.org\/draft-0[0-3]\//.test(uri)) place.fail('drafts before 4 are not read');
    const meta = store.get(resolveAddress('', uri));
    if (!isHash(meta)) break;
    const problem = vocabularyProblem(meta);
    if (problem) place.fail(`its meta-schema ${excerpt(problem)}, which is not supported`);
    if (typeof meta.$schema === 'string') uri = meta.$schema;
  }
  return (
    fallback ??
    place.fail(`${print(place.json)} is no known draft`, {
      code: 'unknown_draft',
      fix: 'give the option draft, or that meta-schema in schemas',
    })
  );
}
