import type { SchemaNode } from '../../../core/node';
import {
  innermostStructure,
  presenceOf,
  structuresFrom,
  type Fields,
  type Structure,
} from '../../../core/structure';
import { print } from '../../../print/print';
import { isHash } from '../../../values/kinds';
import { literalsOf } from '../../kit/literals';

/** A way through alternatives that looks into a value: a hash, several under `Both`, or a list. */
export interface Contender {
  /** The alternative that it belongs to. */
  readonly owner: SchemaNode;
  readonly hashes: readonly Fields[];
}

/** A key under which a contender has literals. */
export interface Holding {
  readonly fields: Fields;
  readonly index: number;
  readonly literals: readonly unknown[];
  readonly required: boolean;
}

export type Tag = Map<Contender, Holding>;

/** The contenders for one kind of value, and their tags, the one that best tells them apart first. */
export interface Field {
  readonly contenders: readonly Contender[];
  readonly tags: readonly Tag[];
}

export function contendersFor(value: object, alternatives: readonly SchemaNode[]): Field {
  const contenders = alternatives.flatMap((owner) =>
    waysInto(value, owner).map((hashes) => ({ owner, hashes })),
  );
  return { contenders, tags: tagsOf(contenders) };
}

function looksInto({ takes, fields }: Structure, value: object): boolean {
  return takes ? takes(value) : fields !== undefined && isHash(value);
}

/** The hashes of each way through a node, nested alternatives included, that looks into the value. */
function waysInto(value: object, node: SchemaNode): Fields[][] {
  const inward = ({ alternatives, wraps, resolve }: Structure): readonly SchemaNode[] =>
    alternatives ?? (wraps ? [wraps] : resolve ? [resolve()] : []);
  const structures = [...structuresFrom([node], inward).values()];
  const fieldsIn = (cores: Structure[]): Fields[] =>
    cores.flatMap((core) => (core.fields && looksInto(core, value) ? [core.fields] : []));
  const laterParts = structures.flatMap(({ parts = [] }) => parts.slice(1));
  const chooses = structures.filter((each) => each.alternatives).length > 0;
  const besides = chooses ? [] : fieldsIn(laterParts.map((part) => innermostStructure(part, true)));
  const cores = structures.filter((each) => looksInto(each, value));
  if (!cores.length) return besides.length ? [besides] : [];
  return cores.map((core) => [...fieldsIn([core]), ...besides]);
}

function tagsOf(contenders: readonly Contender[]): Tag[] {
  const tags = new Map<unknown, Tag>();
  for (const contender of contenders) {
    for (const fields of contender.hashes) {
      fields.nodes.forEach((node, index) => {
        const literals = literalsOf(node, false);
        if (!literals) return;
        const holding = { fields, index, literals, required: presenceOf(node) === 'required' };
        const key = fields.keys[index];
        tags.set(key, (tags.get(key) ?? new Map()).set(contender, holding));
      });
    }
  }
  const ranked = Array.from(tags.values(), (tag) => ({
    tag,
    kinds: kindsUnder([...tag.values()]),
  }));
  return ranked.sort((a, b) => b.kinds - a.kinds || b.tag.size - a.tag.size).map(({ tag }) => tag);
}

/** How many different sets of literals there are among some holdings. */
export function kindsUnder(holdings: readonly Holding[]): number {
  return new Set(holdings.map(({ literals }) => print(literals))).size;
}
