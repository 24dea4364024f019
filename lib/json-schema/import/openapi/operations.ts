// Finds the operation for a method and a URL.
import { excerpt } from '../../../print/text';
import { getOrCreate } from '../../../values/collections';
import { attempt } from '../../../values/kinds';
import type { Documents } from '../locate/documents';
import type { JSONPlace } from '../locate/place';
import { decode } from '../locate/uri';
import { membersAt } from '../read/operands';
import { chainFrom, entriesAt } from './components';
import { notFound, pathDistance, SHOWN, sortedBy } from './nearest';
import { PathIndex, pathOf, segmentsOf } from './path-index';
import { basePathsOf } from './servers';

export interface Operation {
  /** Such as `GET /pets/{id}`, for messages. */
  readonly name: string;
  readonly place: JSONPlace;
  /** The path item, and those that it refers to. */
  readonly pathItems: readonly JSONPlace[];
}

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];

/** No server has a path of more segments than this. */
const MAX_BASE_PATH = 32;

/** One reading of a URL: the first `start` segments as a server's path, and the rest as this path. */
interface Reading {
  readonly operation: Operation;
  readonly start: number;
  readonly ranks: readonly number[];
  /** Whether the URL and the document's path both end with a slash, or both do not. */
  readonly endsAlike: boolean;
}

export class Operations {
  readonly #paths: ReadonlyMap<string, JSONPlace>;
  readonly #index = new PathIndex<JSONPlace>();
  readonly #byPathItem = new Map<JSONPlace, Map<string, Operation>>();
  readonly #basePaths = new Map<unknown, PathIndex<true>>();

  constructor(private readonly documents: Documents) {
    const items = entriesAt(documents.main.root.member('paths'));
    this.#paths = new Map(items.map((item) => [`${item.key}`, item]));
    for (const [path, item] of this.#paths) this.#index.add(path, item);
  }

  /** `method` is in capitals. */
  find(method: string, url: string): Operation {
    const spelled = this.#paths.get(url);
    const operation = spelled && this.#operationsOf(spelled).get(method);
    if (operation) return operation;
    const path = pathOf(url);
    const [best] = this.#readingsOf(path, method).sort(byPrecedence);
    if (best) return best.operation;
    const problem = `the OpenAPI document has no operation ${excerpt(`${method} ${path || '/'}`)}`;
    throw notFound(problem, this.#nearest(path, method));
  }

  #readingsOf(path: string, method: string): Reading[] {
    const segments = segmentsOf(path).map(decode);
    const readings: Reading[] = [];
    for (let start = 0; start <= Math.min(segments.length, MAX_BASE_PATH); start++) {
      for (const { item, ranks } of this.#index.matches(segments, start)) {
        const operation =
          start + ranks.length === segments.length && this.#operationsOf(item).get(method);
        if (!operation) continue;
        const endsAlike = path.endsWith('/') === `${item.key}`.endsWith('/');
        for (const base of this.#basePathRanks(operation, segments.slice(0, start)))
          readings.push({ operation, start, ranks: [...base, ...ranks], endsAlike });
      }
    }
    return readings;
  }

  /** The ranks of the segments, for each server of the operation that has them as its path. */
  #basePathRanks({ place, pathItems }: Operation, segments: string[]): (readonly number[])[] {
    if (!segments.length) return [[]];
    return [place, ...pathItems, this.documents.main.root]
      .flatMap((owner) => this.#basePathsOf(owner).matches(segments))
      .map(({ ranks }) => ranks)
      .filter((ranks) => ranks.length === segments.length);
  }

  #basePathsOf(owner: JSONPlace): PathIndex<true> {
    return getOrCreate(this.#basePaths, owner.json, () => basePathsOf(owner));
  }

  /** By their methods, in capitals. */
  #operationsOf(item: JSONPlace): Map<string, Operation> {
    return getOrCreate(this.#byPathItem, item, () => {
      const pathItems = chainFrom(item, this.documents);
      const places = pathItems.flatMap((each) => {
        const more = each.member('additionalOperations');
        return [
          ...METHODS.flatMap((it) => each.member(it) ?? []),
          ...(more ? membersAt(more) : []),
        ];
      });
      const operations = new Map<string, Operation>();
      for (const place of places) {
        const method = `${place.key}`.toUpperCase();
        getOrCreate(operations, method, () => ({
          name: `${method} ${item.key}`,
          place,
          pathItems,
        }));
      }
      return operations;
    });
  }

  #nearest(path: string, method: string): string[] {
    const segments = segmentsOf(path);
    const bases =
      attempt(() => this.#basePathsOf(this.documents.main.root).matches(segments)) ?? [];
    const rests = [segments, segments.slice(bases.at(-1)?.ranks.length)];
    const distanceTo = ({ key }: JSONPlace): number =>
      Math.min(...rests.map((rest) => pathDistance(rest, segmentsOf(`${key}`))));
    const items = sortedBy([...this.#paths.values()], distanceTo).slice(0, SHOWN);
    // The nearest path shows all its methods. A mistake in another must not hide this error.
    return items.flatMap((item, index) => {
      const operations = attempt(() => this.#operationsOf(item)) ?? new Map<string, Operation>();
      const same = operations.get(method);
      const shown = same ? [same] : [...operations.values()].slice(0, index ? 1 : undefined);
      return shown.map(({ name }) => name);
    });
  }
}

/** From left to right, a literal segment wins over a parameter. Then the longer path of a server does. */
function byPrecedence(a: Reading, b: Reading): number {
  const index = a.ranks.findIndex((rank, at) => rank !== b.ranks[at]);
  if (index >= 0) return b.ranks[index] - a.ranks[index];
  return b.start - a.start || Number(b.endsAlike) - Number(a.endsAlike);
}
