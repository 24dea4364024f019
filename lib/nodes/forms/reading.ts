import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { getOrCreate } from '../../values/collections';
import { ABSENT, writeKey } from '../../values/keys';
import { isArray, isObject } from '../../values/kinds';
import { sampleWalk } from '../kit/sample';
import { Blank, BLANK, valueForBlank } from './blanks';
import { isCheckboxValue } from './checkbox-values';
import type { ExpectedField, ExpectedShape } from './expected-shape';
import { Group, hasContent, hasNestedContent } from './group';
import { Grouper } from './grouping';
import { isFileList, isFormEntries, isHashOfNames, isUntouched, withNewlines } from './inputs';
import { CONFLICT, findConflicts } from './name-conflicts';
import type { ReadOptions } from './options';
import { pickBranch } from './pick-branch';
import { hasRows, rowsOf, type Rows } from './rows';

/** A hash may hold one object in many places. After this many objects, results are cached. */
const MANY_OBJECTS = 1000;

/** Absent hashes are filled in no deeper than this, since a `Lazy` can make them without end. */
const MAX_FILLING = 12;

/**
 * The general reader, for one form. It gives plain data in the shape that the template expects, and
 * leaves all checking to the template. What it reads, `given`, is a submitted value or a `Group` of
 * them. Each `read…` method gives data, or a `Blank`.
 */
export class FormReader {
  /** The submitted indexes of each list in which they are not the positions. */
  submittedIndexes: Map<unknown, readonly unknown[]> | undefined = undefined;
  /** Whether the data may hold a `CONFLICT`. */
  hasConflict = false;
  /** The lists that were made of a repeated name, where one value is expected. */
  repeated: Set<unknown> | undefined = undefined;
  private results: Map<ExpectedShape, Map<unknown, unknown>> | undefined = undefined;
  private objects = 0;
  private filling: ExpectedShape[] | undefined = undefined;
  private walk: Walk | undefined = undefined;

  constructor(
    readonly limits: Limits,
    private readonly options: ReadOptions,
  ) {}

  /** `depth` is the number of containers above the input. */
  readForm(input: unknown, shape: ExpectedShape, depth: number): unknown {
    const grouper = new Grouper(shape, this.limits.maxDepth - depth, this.options);
    let given = input;
    if (isFormEntries(input)) given = grouper.fromEntries(input) ?? input;
    else if (isHashOfNames(input)) given = grouper.fromHash(input);
    else if (!isArray(input)) return input;
    const data = this.read(given, shape, depth);
    if (!(data instanceof Blank)) return data;
    return data.value === ABSENT ? this.read(new Group(), shape, depth) : data.value;
  }

  private read(given: unknown, shape: ExpectedShape, depth: number): unknown {
    if (given === null && shape.nullable) return null;
    if (!isObject(given) && !shape.mayBeList)
      return isUntouched(given) ? BLANK : withNewlines(given);
    // A `Group` is in just one place, so it is read again only for each branch of a union.
    const isCheap =
      !shape.unions.length && (given instanceof Group || ++this.objects < MANY_OBJECTS);
    if (isCheap || !isObject(given)) return this.readUncached(given, shape, depth);
    const results = getOrCreate((this.results ??= new Map()), shape, () => new Map());
    if (!results.has(given)) results.set(given, this.readUncached(given, shape, depth));
    return results.get(given);
  }

  private readUncached(given: unknown, shape: ExpectedShape, depth: number): unknown {
    if (!(given instanceof Group)) {
      if (isUntouched(given)) return this.readBlanks([given], shape, depth);
      if (isFileList(given)) return this.readRepeated(Array.from(given), shape, depth);
      // The template goes on from here, and says where the data is too deep.
      if (depth >= this.limits.maxDepth) return given;
      if (shape.isContainer && isHashOfNames(given)) {
        given = new Grouper(shape, this.limits.maxDepth - depth).fromHash(given);
      }
    }
    if (shape.unions.length)
      return this.read(given, this.resolveUnions(given, shape, depth), depth);
    if (given instanceof Group) return this.readGroup(given, shape, depth);
    if (!isArray(given)) return shape.kind === 'list' ? this.listOfOne(given, shape, depth) : given;
    if (this.arePartsOfText(given, shape, depth)) return given.map(withNewlines);
    if (shape.kind === 'list') return this.readList({ items: given }, shape, depth);
    return shape.lastValueWins
      ? this.readRepeated(given, shape, depth)
      : this.tooMany(given, shape);
  }

  /** Whether a list could be the output of a `Split`, whose blank parts must then stay. */
  private arePartsOfText(list: unknown[], shape: ExpectedShape, depth: number): boolean {
    return (
      shape.takesText &&
      list.length > 1 &&
      list.every((part) => typeof part === 'string') &&
      !shape.keepsBlankElements &&
      this.accepts(shape.constraints.lists[0].rest!, '', depth)
    );
  }

  private accepts(node: SchemaNode, data: unknown, depth: number): boolean {
    const walk = (this.walk ??= sampleWalk(this.limits));
    walk.depth = depth;
    return walk.rehearse(node, data) !== INVALID;
  }

  /** The shape once a branch of each union has been picked for what was submitted. */
  private resolveUnions(given: unknown, shape: ExpectedShape, depth: number): ExpectedShape {
    const readFor = (branch: SchemaNode): unknown =>
      this.read(given, shape.withBranches([branch]), depth);
    const accepts = (node: SchemaNode, read: unknown): boolean => {
      const data = read instanceof Blank ? read.value : read;
      return data === ABSENT || this.accepts(node, data, depth);
    };
    return shape.withBranches(
      shape.unions.map((each) => pickBranch(given, shape, each, readFor, accepts)),
    );
  }

  private readGroup(group: Group, shape: ExpectedShape, depth: number): unknown {
    const { values, members, rows } = group;
    if (values?.some(hasContent)) {
      return hasNestedContent(group) ? this.conflict() : this.readRepeated(values, shape, depth);
    }
    if (values && !members && !rows) return this.readBlanks(values, shape, depth);
    if (shape.kind !== 'list' && !rows) return this.readHash(group, shape, depth);
    const list = rowsOf(group);
    if (list) return this.readList(list, shape, depth);
    if (hasRows(group)) return this.conflict();
    // Under `cast`, a single hash is a list of one.
    const element = shape.kind === 'list' ? (shape.positions[0]?.shape ?? shape.rest) : shape;
    const data =
      element !== shape && element.kind === 'hash'
        ? this.read(group, element, depth)
        : this.readHash(group, shape, depth);
    return data instanceof Blank && element !== shape ? BLANK : data;
  }

  /** Reads the values of one name, which are all blank. */
  private readBlanks(values: readonly unknown[], shape: ExpectedShape, depth: number): unknown {
    const isList = shape.keepsBlankElements && !shape.takesText;
    return isList && values[0] !== undefined
      ? this.readList({ items: values }, shape, depth)
      : BLANK;
  }

  private readRepeated(values: readonly unknown[], shape: ExpectedShape, depth: number): unknown {
    const filled = values.filter(hasContent);
    if (!filled.length) return BLANK;
    if (shape.lastValueWins) {
      const hasWinner = filled.length === 1 || filled.every(isCheckboxValue);
      return hasWinner ? filled.at(-1) : this.tooMany(filled, shape);
    }
    const keepsIndexes = shape.kind === 'list' && !shape.takesText;
    if (filled.length === 1 && !keepsIndexes) return this.read(filled[0], shape, depth + 1);
    if (shape.kind === 'list' && !shape.unions.length)
      return this.readList({ items: values }, shape, depth);
    return shape.mayBeList ? this.read(values, shape, depth) : this.tooMany(filled, shape);
  }

  /** The values stay a list, which the template will probably reject. */
  private tooMany(values: readonly unknown[], shape: ExpectedShape): unknown {
    if (values.length > 1 && shape.kind !== 'hash') (this.repeated ??= new Set()).add(values);
    return values;
  }

  private readHash({ members }: Group, shape: ExpectedShape, depth: number): unknown {
    /** The entries by their declared field, and then those of undeclared keys. */
    const declared = new Map<ExpectedField, [key: unknown, item: unknown]>();
    const others: [key: unknown, item: unknown][] = [];
    // A group without members stands for an absent hash that is to be filled in.
    let isBlank = members !== undefined;
    for (const [key, given] of members ?? []) {
      const field = shape.fieldFor(key);
      const fieldShape = field ? field.shape : shape.undeclared(key);
      const read = this.read(given, fieldShape, depth + 1);
      // What is stripped cannot fail the form.
      if (this.hasConflict && shape.strips(key) && findConflicts(read, 1).length) continue;
      isBlank &&= read instanceof Blank;
      const item =
        read instanceof Blank ? valueForBlank(read, given, fieldShape, field, this.options) : read;
      if (item === ABSENT) continue;
      // A second spelling of a key stays in the data, for the template to report.
      if (field && !declared.has(field)) declared.set(field, [key, item]);
      else others.push([key, item]);
    }
    if (isBlank && !declared.size && !others.length) return BLANK;

    const hash = {};
    for (const field of shape.declared) {
      const [key, item] = declared.get(field) ?? [field.key, this.valueForAbsent(field, depth + 1)];
      if (item !== ABSENT) writeKey(hash, key as PropertyKey, item);
    }
    for (const [key, item] of others) writeKey(hash, key as PropertyKey, item);
    return isBlank ? new Blank(hash) : hash;
  }

  private readList({ items, indexes }: Rows, shape: ExpectedShape, depth: number): unknown {
    const { positions, rest } = shape;
    const list: unknown[] = [];
    const submitted: unknown[] = [];
    const fillUpTo = (length: number): void => {
      while (list.length < Math.min(length, positions.length)) {
        const item = this.valueForAbsent(positions[list.length], depth + 1);
        submitted.push(list.length);
        list.push(item === ABSENT ? undefined : item);
      }
    };
    let isBlank = items.length > 0;
    for (let row = 0; row < items.length; row++) {
      const index = indexes ? indexes[row] : row;
      const position = positions[+index];
      const item = this.read(items[row], position ? position.shape : rest, depth + 1);
      if (!(item instanceof Blank)) isBlank = false;
      else if (position || !shape.keepsBlankElements) continue;
      fillUpTo(+index);
      submitted.push(index);
      // The template gives an `undefined` its default.
      list.push(item instanceof Blank ? (rest.defaulted ? undefined : null) : item);
    }
    if (isBlank && !list.length) return BLANK;
    fillUpTo(shape.constraints.lists[0]?.min ?? 0);
    if (list.length && submitted.at(-1) !== list.length - 1) {
      (this.submittedIndexes ??= new Map()).set(list, submitted);
    }
    return isBlank ? new Blank(list) : list;
  }

  private listOfOne(value: unknown, shape: ExpectedShape, depth: number): unknown {
    if (typeof value === 'string' && shape.takesText) return value;
    return shape.positions.length ? this.readList({ items: [value] }, shape, depth) : [value];
  }

  /** The value of a field for which nothing was submitted, or `ABSENT`. */
  valueForAbsent(field: ExpectedField, depth: number): unknown {
    if (!field.required) return ABSENT;
    const { shape } = field;
    if (shape.nullable) return null;
    if (shape.kind === 'checkbox' || shape.isFalse) return false;
    if (shape.kind !== 'hash' && shape.kind !== 'list') return ABSENT;
    const filling = (this.filling ??= []);
    if (filling.includes(shape) || filling.length >= MAX_FILLING) return ABSENT;
    filling.push(shape);
    const data = this.read(shape.kind === 'list' ? [] : new Group(), shape, depth);
    filling.pop();
    return data;
  }

  private conflict(): typeof CONFLICT {
    this.hasConflict = true;
    return CONFLICT;
  }
}
