// Finds the path templates, such as `/pets/{id}`, that a real path matches.
import { getOrCreate } from '../../../values/collections';
import { decode } from '../locate/uri';

export interface PathMatch<Item> {
  readonly item: Item;
  /** For each segment that it took, how much was literal: `Infinity` for all, 0 for a bare parameter. */
  readonly ranks: readonly number[];
}

/** A segment that has parameters. */
interface Templated<Item> {
  readonly literals: readonly string[];
  readonly child: PathIndex<Item>;
}

const PARAMETER = /\{[^{}]*\}/;

/** The segments of a path, with or without its first and its last slash. */
export function segmentsOf(path: string): string[] {
  const inner = path.replace(/^\//, '').replace(/\/$/, '');
  return inner ? inner.split('/') : [];
}

/** The path of a URL, or of a path that has a query or a fragment. */
export function pathOf(url: string): string {
  return url.replace(/[?#].*/s, '').replace(/^([^/]*:)?\/\/[^/]*/, '');
}

/** The literal text of a template's segment: before, between and after its parameters. */
export function literalsOf(segment: string): string[] {
  return segment.split(PARAMETER).map(decode);
}

/** A trie of segments, so that the time of a search does not depend on how many paths there are. */
export class PathIndex<Item> {
  readonly #items: Item[] = [];
  readonly #literal = new Map<string, PathIndex<Item>>();
  /** The segments that have parameters, by their first and last literals, and then by all of them. */
  readonly #templated = new Map<string, Map<string, Templated<Item>>>();
  /** The lengths that those first and last literals have. */
  readonly #ends = new Map<string, [first: number, last: number]>();

  add(template: string, item: Item): void {
    const node = segmentsOf(template).reduce<PathIndex<Item>>(
      (parent, segment) => parent.#childFor(literalsOf(segment)),
      this,
    );
    node.#items.push(item);
  }

  #childFor(literals: string[]): PathIndex<Item> {
    const [first, last] = [literals[0], literals.at(-1)!];
    if (literals.length === 1) return getOrCreate(this.#literal, first, () => new PathIndex());
    this.#ends.set(`${first.length} ${last.length}`, [first.length, last.length]);
    const alike = getOrCreate(this.#templated, `${first}/${last}`, () => new Map());
    return getOrCreate(alike, literals.join('/'), () => ({
      literals,
      child: new PathIndex<Item>(),
    })).child;
  }

  /** The templates that match the decoded segments from `start` on, or the first few of them. */
  matches(segments: readonly string[], start = 0): PathMatch<Item>[] {
    const found: PathMatch<Item>[] = [];
    const reached: [PathIndex<Item>, number[]][] = [[this, []]];
    for (const [node, ranks] of reached) {
      for (const item of node.#items) found.push({ item, ranks });
      const segment = segments[start + ranks.length];
      if (segment === undefined) continue;
      for (const [child, rank] of node.#childrenFor(segment))
        reached.push([child, [...ranks, rank]]);
    }
    return found;
  }

  *#childrenFor(segment: string): Iterable<[PathIndex<Item>, number]> {
    const literal = this.#literal.get(segment);
    if (literal) yield [literal, Infinity];
    for (const [first, last] of this.#ends.values()) {
      if (first + last >= segment.length) continue;
      const ends = `${segment.slice(0, first)}/${segment.slice(segment.length - last)}`;
      for (const { literals, child } of this.#templated.get(ends)?.values() ?? [])
        if (hasInnerLiterals(segment, literals)) yield [child, literals.join('').length];
    }
  }
}

/** Each parameter takes at least one character. A regex could take exponential time over this. */
function hasInnerLiterals(segment: string, literals: readonly string[]): boolean {
  let position = literals[0].length;
  for (const literal of literals.slice(1, -1)) {
    const found = segment.indexOf(literal, position + 1);
    if (found < 0) return false;
    position = found + literal.length;
  }
  return position < segment.length - literals.at(-1)!.length;
}
