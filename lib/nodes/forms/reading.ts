import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import type { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { ABSENT, writeKey } from '../../values/keys';
import { isArray, isObject } from '../../values/kinds';
import { sampleWalk } from '../kit/sample';
import { CLASH } from './clashes';
import { pickBranch } from './fit';
import { Group, holdsSomething, holdsSomethingBelow } from './group';
import { isFileList, isFormEntries, isHashOfNames, isUntouched } from './inputs';
import { openEntries, openHash } from './opening';
import { hasRows, rowsOf, type Rows } from './rows';
import { isOfBox } from './ticks';
import type { Slot, Want } from './want';

/** A hash may hold one object in many places. After this many, what was read of each is kept. */
const MANY_OBJECTS = 1000;

/** Absent hashes are filled in no deeper than this, since a `Lazy` can make them without end. */
const MAX_FILLING = 12;

/**
 * One reading of one form. It gives plain data in the shape that the template wants, and leaves all
 * checking to the template. Each `read…` gives `ABSENT` for what holds nothing but blanks.
 */
export class Reading {
  /** The submitted indexes of each list in which they are not the positions. */
  moved: Map<unknown, readonly unknown[]> | undefined = undefined;
  /** Whether the data may hold a `CLASH`. */
  clashed = false;
  /** The lists that stand where one value is wanted. */
  repeated: Set<unknown> | undefined = undefined;
  private results: Map<Want, Map<unknown, unknown>> | undefined = undefined;
  private objects = 0;
  private filling: Want[] | undefined = undefined;
  private walk: Walk | undefined = undefined;

  constructor(readonly limits: Limits) {}

  /** `depth` is the number of containers above the input. */
  form(input: unknown, want: Want, depth: number): unknown {
    const room = this.limits.maxDepth - depth;
    let given = input;
    if (isFormEntries(input)) given = openEntries(input, want, room) ?? input;
    else if (isHashOfNames(input)) given = openHash(input, want, room, false);
    else if (!isArray(input)) return input;
    const data = this.read(given, want, depth);
    return data === ABSENT ? this.read(new Group(), want, depth) : data;
  }

  private read(given: unknown, want: Want, depth: number): unknown {
    if (!isObject(given) && !want.mayBeList) return isUntouched(given) ? ABSENT : given;
    if (!want.choices.length && (given instanceof Group || ++this.objects < MANY_OBJECTS)) {
      return this.readAnew(given, want, depth);
    }
    if (!isObject(given)) return this.readAnew(given, want, depth);
    const tables = (this.results ??= new Map());
    const results = tables.get(want) ?? new Map();
    tables.set(want, results);
    if (!results.has(given)) results.set(given, this.readAnew(given, want, depth));
    return results.get(given);
  }

  private readAnew(given: unknown, want: Want, depth: number): unknown {
    if (!(given instanceof Group)) {
      if (isUntouched(given)) return ABSENT;
      if (isFileList(given)) return this.readRepeated(Array.from(given), want, depth);
      // The template goes on from here, and says where the data is too deep.
      if (depth >= this.limits.maxDepth) return given;
      if (want.looksInside && isHashOfNames(given)) {
        given = openHash(given, want, this.limits.maxDepth - depth, true);
      }
    }
    if (want.choices.length) return this.read(given, this.chosen(given, want, depth), depth);
    if (given instanceof Group) return this.readGroup(given, want, depth);
    if (!isArray(given)) return want.kind === 'list' ? this.listOfOne(given, want, depth) : given;
    if (want.kind === 'list') return this.readList({ items: given }, want, depth);
    return want.lastCounts ? this.readRepeated(given, want, depth) : this.tooMany(given, want);
  }

  /** What is wanted once a branch of each choice has been picked for what was submitted. */
  private chosen(given: unknown, want: Want, depth: number): Want {
    const readFor = (branch: SchemaNode): unknown => this.read(given, want.given([branch]), depth);
    const accepts = (node: SchemaNode, data: unknown): boolean => {
      const walk = (this.walk ??= sampleWalk(this.limits));
      walk.depth = depth;
      return data === ABSENT || walk.rehearse(node, data) !== INVALID;
    };
    return want.given(want.choices.map((each) => pickBranch(given, want, each, readFor, accepts)));
  }

  private readGroup(group: Group, want: Want, depth: number): unknown {
    const { values, members, rows } = group;
    if (values?.some(holdsSomething)) {
      return holdsSomethingBelow(group) ? this.clash() : this.readRepeated(values, want, depth);
    }
    if (values && !members && !rows) return ABSENT;
    if (want.kind !== 'list' && !rows) return this.readHash(group, want, depth);
    const list = rowsOf(group);
    if (list) return this.readList(list, want, depth);
    if (hasRows(group)) return this.clash();
    // Under `cast`, a lone hash is a list of one.
    const element = want.kind === 'list' ? (want.positions[0]?.want ?? want.rest) : want;
    if (element !== want && element.kind === 'hash') return this.read(group, element, depth);
    return this.readHash(group, want, depth);
  }

  private readRepeated(values: readonly unknown[], want: Want, depth: number): unknown {
    const filled = values.filter(holdsSomething);
    if (!filled.length) return ABSENT;
    if (want.lastCounts) {
      return filled.length === 1 || filled.every(isOfBox)
        ? filled.at(-1)
        : this.tooMany(filled, want);
    }
    const keepsIndexes = want.kind === 'list' && !want.demands.lists[0]?.takesText;
    if (filled.length === 1 && !keepsIndexes) return this.read(filled[0], want, depth + 1);
    return want.mayBeList ? this.read(values, want, depth) : this.tooMany(filled, want);
  }

  /** The values stay a list, for the template to judge. */
  private tooMany(values: readonly unknown[], want: Want): unknown {
    if (values.length > 1 && want.kind !== 'hash') (this.repeated ??= new Set()).add(values);
    return values;
  }

  private readHash({ members }: Group, want: Want, depth: number): unknown {
    const hash = {};
    const respelled: Set<Slot | undefined> | undefined = want.loose ? new Set() : undefined;
    let blank = members !== undefined;
    members?.forEach((given, key) => {
      const slot = want.slotFor(key);
      const item = this.read(given, slot ? slot.want : want.undeclared(key), depth + 1);
      if (item === ABSENT) return;
      writeKey(hash, key as PropertyKey, item);
      respelled?.add(slot);
      blank = false;
    });
    if (blank) return ABSENT;
    for (const slot of want.declared) {
      const key = slot.key as PropertyKey;
      if (respelled ? respelled.has(slot) : Object.hasOwn(hash, key)) continue;
      const item = this.standInFor(slot, depth + 1);
      if (item !== ABSENT) writeKey(hash, key, item);
    }
    return hash;
  }

  private readList({ items, indexes }: Rows, want: Want, depth: number): unknown {
    const { positions } = want;
    const list: unknown[] = [];
    const submitted: unknown[] = [];
    const fillUpTo = (length: number): void => {
      while (list.length < Math.min(length, positions.length)) {
        const item = this.standInFor(positions[list.length], depth + 1);
        submitted.push(list.length);
        list.push(item === ABSENT ? undefined : item);
      }
    };
    for (let row = 0; row < items.length; row++) {
      const index = indexes ? indexes[row] : row;
      const wanted = +index < positions.length ? positions[+index].want : want.rest;
      const item = this.read(items[row], wanted, depth + 1);
      if (item === ABSENT) continue;
      fillUpTo(+index);
      submitted.push(index);
      list.push(item);
    }
    if (items.length && !list.length) return ABSENT;
    fillUpTo(want.demands.lists[0]?.min ?? 0);
    if (list.length && submitted.at(-1) !== list.length - 1) {
      (this.moved ??= new Map()).set(list, submitted);
    }
    return list;
  }

  private listOfOne(value: unknown, want: Want, depth: number): unknown {
    if (typeof value === 'string' && want.demands.lists[0]?.takesText) return value;
    return want.positions.length ? this.readList({ items: [value] }, want, depth) : [value];
  }

  /** What a key is where nothing was submitted for it, or `ABSENT`. */
  standInFor(slot: Slot, depth: number): unknown {
    if (!slot.required) return ABSENT;
    const { want } = slot;
    if (want.nullable) return null;
    if (want.kind === 'box') return false;
    if (want.kind !== 'hash' && want.kind !== 'list') return ABSENT;
    const filling = (this.filling ??= []);
    if (filling.includes(want) || filling.length >= MAX_FILLING) return ABSENT;
    filling.push(want);
    const data = this.read(want.kind === 'list' ? [] : new Group(), want, depth);
    filling.pop();
    return data;
  }

  private clash(): typeof CLASH {
    this.clashed = true;
    return CLASH;
  }
}
