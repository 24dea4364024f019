import { isArray } from '../../../values/kinds';
import type { JSONPlace } from '../locate/place';
import { itemsAt, textAt } from '../read/operands';
import { PathIndex, pathOf } from './path-index';

/** Variables multiply the URLs of a server. Those with the defaults come first. */
const MAX_URLS = 1000;

/** The paths of the `servers` of a document, a path item or an operation, and Swagger's `basePath`. */
export function basePathsOf(owner: JSONPlace): PathIndex<true> {
  const [servers, basePath] = [owner.member('servers'), owner.member('basePath')];
  const urls = servers ? itemsAt(servers).flatMap(urlsOf) : [];
  if (basePath) urls.push(textAt(basePath));
  const index = new PathIndex<true>();
  for (const path of new Set(urls.map(pathOf)))
    index.add(path.replace(/^(\.\.?(\/|$))+/, ''), true);
  return index;
}

function urlsOf(server: JSONPlace): string[] {
  const template = textAt(server.member('url') ?? server.fail('it has no url'));
  let urls = [''];
  // The names of the variables stand at the odd places.
  for (const [index, piece] of template.split(/\{([^{}]*)\}/).entries()) {
    const variable = index % 2 ? server.member('variables')?.member(piece) : undefined;
    const isInPath = pathOf(urls[0]).includes('/');
    const values = index % 2 ? valuesOf(variable, isInPath) : [piece];
    urls = urls.flatMap((url) => values.map((value) => url + value)).slice(0, MAX_URLS);
  }
  return urls;
}

/** A variable in the path that has no `enum` stays a parameter, since it may take any value. */
function valuesOf(variable: JSONPlace | undefined, isInPath: boolean): string[] {
  const [fallback, allowed] = [variable?.member('default'), variable?.member('enum')];
  const given = [fallback?.json, ...(isArray(allowed?.json) ? allowed.json : [])];
  // YAML reads an unquoted port or version as a number.
  const values = given.filter((each) => ['string', 'number'].includes(typeof each)).map(String);
  if (isInPath && !allowed) values.push('{any}');
  return values.length ? [...new Set(values)] : [''];
}
