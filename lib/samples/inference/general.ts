import { Tuple } from '../../nodes/collections/tuple';
import { Dictionary, type ShapeTemplate } from '../../nodes/hashes/hash-helpers';
import { Maybe } from '../../nodes/modifiers/maybe';
import { Optional } from '../../nodes/modifiers/optional';
import { Anything, Hash as AnyHash } from '../../nodes/scalars/named-types';
import { HashOf } from '../../shapes/hash-of';
import type { Template } from '../../types/infer';
import { getOrCreate } from '../../values/collections';
import { writeKey } from '../../values/keys';
import { isArray, isHash, type Hash } from '../../values/kinds';
import { Numbering } from '../../values/numbering';
import {
  cacheKeyOf,
  columnsOf,
  elementsOf,
  fieldsOf,
  groupBy,
  isFilled,
  typeName,
  type Columns,
} from './columns';
import { assertFinite } from './depth';
import { adHocKeysAmong, dictionaryNames } from './dictionaries';
import { TemplateGroup, TemplateGroups } from './groups';
import { Narrower, typeOf } from './leaves';
import { aloneOrListed, poolSiblings, poolVariants } from './pools';
import { relatedByElements, relatedByEntries, relatedByKeys, relatedByTag } from './recursion';
import { SimilarRecords } from './similar-records';
import { isUsualTag, tagOf, variantsOf } from './tags';

/** In a place, the step to an element or to a dictionary's value. */
const EACH = 0;

/** What the hashes of a place are: a union with a tag key, dictionaries, or else records. */
interface Classification {
  readonly hashes: readonly Hash[];
  readonly columns: Columns;
  readonly tag: string | undefined;
  readonly names: ReadonlySet<string> | undefined;
}

function classify(hashes: readonly Hash[]): Classification {
  const columns = columnsOf(hashes);
  const tag = tagOf(hashes, columns);
  return {
    hashes,
    columns,
    tag,
    names: tag === undefined ? dictionaryNames(hashes, columns) : undefined,
  };
}

/** The hashes, and those of their kind within them. */
function relatedTo({ hashes, tag, names }: Classification): readonly Hash[] {
  if (names) return relatedByEntries(hashes, names);
  const related = relatedByKeys(hashes);
  const recursive = related.length > hashes.length;
  const relatedTag = recursive ? tagOf(related, columnsOf(related)) : tag;
  return relatedTag !== undefined && (recursive || isUsualTag(relatedTag))
    ? relatedByTag(related, relatedTag)
    : related;
}

/** The columns of tuples: short arrays of one length, with one type at each position. */
function positionsOf(arrays: readonly unknown[][]): unknown[][] | undefined {
  const { length } = arrays[0];
  if (arrays.length < 3 || length > 12 || arrays.some((array) => array.length !== length))
    return undefined;
  const columns = Array.from({ length }, (_, index) => arrays.map((array) => array[index]));
  const types = columns.map((column) => [...new Set(column.filter(isFilled).map(typeName))]);
  return types.every((each) => each.length <= 1) && new Set(types.flat()).size > 1
    ? columns
    : undefined;
}

/** An empty hash stands for any hash, and an empty array for any array. */
function emptied(value: unknown): unknown {
  return isArray(value) ? [] : isHash(value) ? {} : value;
}

function either(alternatives: readonly unknown[]): unknown {
  return alternatives.length > 1 ? alternatives : alternatives[0];
}

/** Describes all the values that the samples have in one place, and what more may come there. */
class Generalization {
  readonly groups = new TemplateGroups();
  readonly similarRecords = new SimilarRecords();
  readonly #narrower = new Narrower();
  readonly #place: unknown[] = [];
  readonly #ids = new Numbering();
  readonly #ofContainers = new Map<string, unknown[]>();
  readonly #ofPools = new Map<unknown[], unknown>();

  /** With a pool, the column's own values say only whether it may be `null` or absent. */
  of(column: readonly unknown[], pool?: unknown[]): unknown {
    let template = pool ? this.#ofPool(pool) : this.#ofFilled(column.filter(isFilled));
    if (column.includes(null))
      template = template === undefined ? null : Maybe(template as Template);
    if (template === undefined) template = Anything;
    return column.includes(undefined) ? Optional(template as Template) : template;
  }

  #at(key: unknown, column: readonly unknown[], pool?: unknown[]): unknown {
    this.#place.push(key);
    const template = this.of(column, pool);
    this.#place.pop();
    return template;
  }

  #ofPool(pool: unknown[]): unknown {
    if (!this.#ofPools.has(pool)) this.#ofPools.set(pool, this.#ofFilled(pool));
    return this.#ofPools.get(pool);
  }

  #ofFilled(values: readonly unknown[]): unknown {
    const alike = aloneOrListed(values).filter((hash) => !this.groups.of(hash));
    if (alike.length) this.groups.add(relatedTo(classify(alike)), false);
    const kinds = groupBy(values, (value) => {
      if (!isArray(value) && !isHash(value)) return typeOf(value);
      return this.groups.of(value) ?? typeName(value);
    });
    const alternatives = Array.from(kinds, ([kind, group]) => {
      if (kind instanceof TemplateGroup) return [this.#ofGroup(kind)];
      if (kind === 'array' || kind === 'hash') return this.#cached([...new Set(group as object[])]);
      return [this.#narrower.narrow(kind, group)];
    });
    return either([...new Set(alternatives.flat())]);
  }

  #cached(containers: readonly object[]): unknown[] {
    const key = cacheKeyOf(containers, this.#ids);
    return getOrCreate(this.#ofContainers, key, () => this.#ofUngrouped(containers));
  }

  /** The union branches for arrays, or for hashes, that are in no group so far. */
  #ofUngrouped(containers: readonly object[]): unknown[] {
    const found = isArray(containers[0]) ? undefined : classify(containers as Hash[]);
    const related = found ? relatedTo(found) : relatedByElements(containers as unknown[][]);
    if (related.length > containers.length) return [this.#ofGroup(this.groups.add(related, true))];
    if (!found) return [this.#ofArrays(containers as unknown[][])];
    if (found.tag === undefined && !found.names)
      this.similarRecords.add(found.hashes, found.columns);
    return this.#ofHashes(found, false);
  }

  #ofGroup(group: TemplateGroup): unknown {
    const { members, recursive } = group;
    return this.groups.templateOf(group, this.#place, () =>
      isArray(members[0])
        ? this.#ofArrays(members as unknown[][])
        : either(this.#ofHashes(classify(members as Hash[]), recursive)),
    );
  }

  #ofArrays(arrays: readonly unknown[][]): unknown {
    const positions = positionsOf(arrays);
    if (positions)
      return Tuple(positions.map((column, index) => this.#at(index, column) as Template));
    const elements = elementsOf(arrays);
    return elements.length ? [this.#at(EACH, elements)] : Array;
  }

  #ofHashes({ hashes, columns, tag, names }: Classification, recursive: boolean): unknown[] {
    if (tag !== undefined) return this.#ofVariants(variantsOf(hashes, tag, !recursive), tag);
    if (names) return [this.#ofDictionaries(hashes, columns, names)];
    if (!columns.size) return [AnyHash];
    const adHocKeys = adHocKeysAmong(columns, hashes.length);
    const fields = fieldsOf(hashes, columns);
    for (const key of adHocKeys) fields.set(key, fields.get(key)!.map(emptied));
    return [this.#ofFields(fields, poolSiblings(fields))];
  }

  #ofVariants(variants: readonly Hash[][], tag: string): unknown[] {
    const fields = variants.map((hashes) => fieldsOf(hashes));
    const pools = poolVariants(fields);
    return fields.map((each, index) => {
      const shape = this.#ofFields(each, pools[index]);
      if (each.has(tag)) writeKey(shape, tag, either([...new Set(each.get(tag))]));
      return shape;
    });
  }

  #ofDictionaries(hashes: readonly Hash[], columns: Columns, names: ReadonlySet<string>): unknown {
    const data = [...columns].filter(([key]) => !names.has(key)).map(([, column]) => column);
    const named = new Map([...columns].filter(([key]) => names.has(key)));
    const shape = this.#ofFields(fieldsOf(hashes, named));
    const rest = this.#at(EACH, elementsOf(data)) as Template;
    return names.size ? HashOf(shape, { rest }) : Dictionary(rest);
  }

  #ofFields(fields: Columns, pools?: Columns): ShapeTemplate {
    const shape = {};
    for (const [key, column] of fields)
      writeKey(shape, key, this.#at(key, column, pools?.get(key)));
    return shape;
  }
}

/** A first pass finds the records that are alike. Where there are any, a second one joins them. */
export function generalTemplate(samples: readonly unknown[]): unknown {
  assertFinite(samples);
  const first = new Generalization();
  const template = first.of(samples);
  const kinds = first.similarRecords.repeated();
  if (!kinds.length) return first.groups.withDefinitions(template);
  const second = new Generalization();
  for (const members of kinds) second.groups.add(members, false);
  return second.groups.withDefinitions(second.of(samples));
}
