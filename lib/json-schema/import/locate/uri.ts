// References as RFC 3986 resolves them, but for a base that may itself be relative, or empty.

interface URIParts {
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
  readonly query: string;
}

/** Each part keeps its punctuation, so that one that is absent is the empty string. */
function partsOf(uri: string): URIParts {
  const [, scheme = '', authority = '', path, query] =
    /^([a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(.*)$/is.exec(uri)!;
  return { scheme: scheme.toLowerCase(), authority: authority.toLowerCase(), path, query };
}

/** What comes before the first `#`, and what comes after. */
export function splitFragment(uri: string): [address: string, fragment: string] {
  const hash = uri.indexOf('#');
  return hash < 0 ? [uri, ''] : [uri.slice(0, hash), uri.slice(hash + 1)];
}

/** The address that a reference names, without its fragment. */
export function resolveAddress(base: string, reference: string): string {
  const [address] = splitFragment(reference);
  if (!address) return base;
  const [from, to] = [partsOf(base), partsOf(address)];
  const origin =
    (to.scheme || from.scheme) + (to.scheme ? to.authority : to.authority || from.authority);
  const path = to.scheme || to.authority ? to.path : joinPaths(from, to.path);
  return origin + withoutDots(path) + to.query;
}

function joinPaths(base: URIParts, path: string): string {
  if (!path) return base.path;
  if (path.startsWith('/')) return path;
  const folder = base.path.slice(0, base.path.lastIndexOf('/') + 1);
  return (folder || (base.authority && '/')) + path;
}

/** A relative path keeps the `..` that it starts with. */
function withoutDots(path: string): string {
  const root = path.startsWith('/') ? '/' : '';
  const segments = path.slice(root.length).split('/');
  if (/^\.\.?$/.test(segments.at(-1)!)) segments.push('');
  const kept: string[] = [];
  for (const segment of segments) {
    if (segment === '.') continue;
    if (segment !== '..') kept.push(segment);
    else if (kept.length && kept.at(-1) !== '..') kept.pop();
    else if (!root) kept.push(segment);
  }
  return root + kept.join('/');
}

/** Text with its percent escapes undone. A stray `%` stands for itself. */
export function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function keysOfPointer(pointer: string): string[] {
  const keys = pointer.split('/').slice(1);
  return pointer.includes('~')
    ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
    : keys;
}
