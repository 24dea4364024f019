import { print } from '../../../print/print';
import { excerpt } from '../../../print/text';
import { isHash } from '../../../values/kinds';
import { isUnnumbered, versionNamedBy, vocabularyProblem, type Version } from './drafts';
import type { Place } from './place';
import type { Shelf } from './shelf';
import { resolveAddress } from './uri';

/** The draft that the `$schema` at a place stands for. `asked` is that of the `draft` option. */
export function versionAt(place: Place, shelf: Shelf, asked: Version | undefined): Version {
  const followed = new Set<unknown>();
  let uri = typeof place.json === 'string' ? place.json : place.mustBe('a URI');
  while (!followed.has(uri)) {
    followed.add(uri);
    const version = isUnnumbered(uri) ? (asked ?? 7) : versionNamedBy(uri);
    if (version) return version;
    if (/json-schema\.org\/draft-0[0-3]\//.test(uri)) place.fail('drafts before 4 are not read');
    const meta = shelf.get(resolveAddress('', uri));
    if (!isHash(meta)) break;
    const problem = vocabularyProblem(meta);
    if (problem) place.fail(`its meta-schema ${excerpt(problem)}, which is not supported`);
    if (typeof meta.$schema === 'string') uri = meta.$schema;
  }
  return (
    asked ??
    place.fail(
      `${print(place.json)} is no known draft; give the option draft, or that meta-schema in schemas`,
    )
  );
}
