import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { ABSENT, writeKey } from '../../values/keys';
import { isArray, isObject } from '../../values/kinds';
import { sampleWalk } from '../kit/sample';
import { isCheckboxValue } from './checkbox-values';
import type { ExpectedField, ExpectedShape } from './expected-shape';
import { Group, hasContent, hasNestedContent } from './group';
import { groupEntries, groupHash } from './grouping';
import { isFileList, isFormEntries, isHashOfNames, isUntouched } from './inputs';
import { CONFLICT } from './name-conflicts';
import { pickBranch } from './pick-branch';
import { hasRows, rowsOf, type Rows } from './rows';

/** A hash may hold one object in many places. After this many objects, results are cached. */
const MANY_OBJECTS = 1000;

/** Absent hashes are filled in no deeper than this, since a `Lazy` can make them without end. */
const MAX_FILLING = 12;

/**
 * The general reader, for one form. It gives plain data in the shape that the template expects, and
 * leaves all checking to the template. What it reads, `given`, is a submitted value or a `Group` of
 * them. Each `read…` method gives `ABSENT` if there is nothing but blanks.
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

  constructor(readonly limits: Limits) {}

  /** `depth` is the number of containers above the input. */
  readForm(input: unknown, shape: ExpectedShape, depth: number): unknown {
    const depthLeft = this.limits.maxDepth - depth;
    let given = input;
    if (isFormEntries(input)) given = groupEntries(input, shape, depthLeft) ?? input;
    else if (isHashOfNames(input)) given = groupHash(input, shape, depthLeft, false);
    else if (!isArray(input)) return input;
    const data = this.read(given, shape, depth);
    return data === ABSENT ? this.read(new Group(), shape, depth) : data;
  }

  private read(given: unknown, shape: ExpectedShape, depth: number): unknown {
    if (!isObject(given) && !shape.mayBeList) return isUntouched(given) ? ABSENT : given;
    if (!shape.unions.length && (given instanceof Group || ++this.objects < MANY_OBJECTS)) {
      return this.readUncached(given, shape, depth);
    }
    if (!isObject(given)) return this.readUncached(given, shape, depth);
    const tables = (this.results ??= new Map());
    const results = tables.get(shape) ?? new Map();
    tables.set(shape, results);
    if (!results.has(given)) results.set(given, this.readUncached(given, shape, depth));
    return results.get(given);
  }

  private readUncached(given: unknown, shape: ExpectedShape, depth: number): unknown {
    if (!(given instanceof Group)) {
      if (isUntouched(given)) return ABSENT;
      if (isFileList(given)) return this.readRepeated(Array.from(given), shape, depth);
      // The template goes on from here, and says where the data is too deep.
      if (depth >= this.limits.maxDepth) return given;
      if (shape.isContainer && isHashOfNames(given)) {
        given = groupHash(given, shape, this.limits.maxDepth - depth, true);
      }
    }
    if (shape.unions.length)
      return this.read(given, this.resolveUnions(given, shape, depth), depth);
    if (given instanceof Group) return this.readGroup(given, shape, depth);
    if (!isArray(given)) return shape.kind === 'list' ? this.listOfOne(given, shape, depth) : given;
    if (shape.kind === 'list') return this.readList({ items: given }, shape, depth);
    return shape.lastValueWins
      ? this.readRepeated(given, shape, depth)
      : this.tooMany(given, shape);
  }

  /** The shape once a branch of each union has been picked for what was submitted. */
  private resolveUnions(given: unknown, shape: ExpectedShape, depth: number): ExpectedShape {
    const readFor = (branch: SchemaNode): unknown =>
      this.read(given, shape.withBranches([branch]), depth);
    const accepts = (node: SchemaNode, data: unknown): boolean => {
      const walk = (this.walk ??= sampleWalk(this.limits));
      walk.depth = depth;
      return data === ABSENT || walk.rehearse(node, data) !== INVALID;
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
    if (values && !members && !rows) return ABSENT;
    if (shape.kind !== 'list' && !rows) return this.readHash(group, shape, depth);
    const list = rowsOf(group);
    if (list) return this.readList(list, shape, depth);
    if (hasRows(group)) return this.conflict();
    // Under `cast`, a single hash is a list of one.
    const element = shape.kind === 'list' ? (shape.positions[0]?.shape ?? shape.rest) : shape;
    if (element !== shape && element.kind === 'hash') return this.read(group, element, depth);
    return this.readHash(group, shape, depth);
  }

  private readRepeated(values: readonly unknown[], shape: ExpectedShape, depth: number): unknown {
    const filled = values.filter(hasContent);
    if (!filled.length) return ABSENT;
    if (shape.lastValueWins) {
      return filled.length === 1 || filled.every(isCheckboxValue)
        ? filled.at(-1)
        : this.tooMany(filled, shape);
    }
    const keepsIndexes = shape.kind === 'list' && !shape.constraints.lists[0]?.takesText;
    if (filled.length === 1 && !keepsIndexes) return this.read(filled[0], shape, depth + 1);
    return shape.mayBeList ? this.read(values, shape, depth) : this.tooMany(filled, shape);
  }

  /** The values stay a list, which the template will probably reject. */
  private tooMany(values: readonly unknown[], shape: ExpectedShape): unknown {
    if (values.length > 1 && shape.kind !== 'hash') (this.repeated ??= new Set()).add(values);
    return values;
  }

  private readHash({ members }: Group, shape: ExpectedShape, depth: number): unknown {
    const hash = {};
    const respelled: Set<ExpectedField | undefined> | undefined = shape.loose
      ? new Set()
      : undefined;
    let blank = members !== undefined;
    members?.forEach((given, key) => {
      const field = shape.fieldFor(key);
      const item = this.read(given, field ? field.shape : shape.undeclared(key), depth + 1);
      if (item === ABSENT) return;
      writeKey(hash, key as PropertyKey, item);
      respelled?.add(field);
      blank = false;
    });
    if (blank) return ABSENT;
    for (const field of shape.declared) {
      const key = field.key as PropertyKey;
      if (respelled ? respelled.has(field) : Object.hasOwn(hash, key)) continue;
      const item = this.valueForAbsent(field, depth + 1);
      if (item !== ABSENT) writeKey(hash, key, item);
    }
    return hash;
  }

  private readList({ items, indexes }: Rows, shape: ExpectedShape, depth: number): unknown {
    const { positions } = shape;
    const list: unknown[] = [];
    const submitted: unknown[] = [];
    const fillUpTo = (length: number): void => {
      while (list.length < Math.min(length, positions.length)) {
        const item = this.valueForAbsent(positions[list.length], depth + 1);
        submitted.push(list.length);
        list.push(item === ABSENT ? undefined : item);
      }
    };
    for (let row = 0; row < items.length; row++) {
      const index = indexes ? indexes[row] : row;
      const expected = +index < positions.length ? positions[+index].shape : shape.rest;
      const item = this.read(items[row], expected, depth + 1);
      if (item === ABSENT) continue;
      fillUpTo(+index);
      submitted.push(index);
      list.push(item);
    }
    if (items.length && !list.length) return ABSENT;
    fillUpTo(shape.constraints.lists[0]?.min ?? 0);
    if (list.length && submitted.at(-1) !== list.length - 1) {
      (this.submittedIndexes ??= new Map()).set(list, submitted);
    }
    return list;
  }

  private listOfOne(value: unknown, shape: ExpectedShape, depth: number): unknown {
    if (typeof value === 'string' && shape.constraints.lists[0]?.takesText) return value;
    return shape.positions.length ? this.readList({ items: [value] }, shape, depth) : [value];
  }

  /** The value of a field for which nothing was submitted, or `ABSENT`. */
  valueForAbsent(field: ExpectedField, depth: number): unknown {
    if (!field.required) return ABSENT;
    const { shape } = field;
    if (shape.nullable) return null;
    if (shape.kind === 'checkbox') return false;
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
