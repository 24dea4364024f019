import { Describe } from '../../../nodes/modifiers/describe';
import type { Template } from '../../../types/infer';
import { collect, getOrCreate } from '../../../values/collections';
import { ALL, isWithin, OBJECT, type Types } from '../json-types';
import { objectRulesOf, type Subschema, type Union } from '../model';
import { someWithin } from '../neighbours';
import { commonValues } from '../values';
import type { Defaults } from './defaults';
import type { Definitions } from './definitions';
import { areDisjoint } from './disjoint';
import { closureOf, hasPropertiesWithin, type Role } from './exact';
import { gather } from './gather';
import { contradict } from './hashes';
import type { Base } from './inheritance';
import type { DefinitionNames } from './names';
import {
  allOf,
  anyOf,
  ANYTHING,
  exactlyOneOf,
  isAnything,
  not,
  NOTHING,
  shielded,
  when,
  type Part,
  type PartFor,
} from './part';
import { remainderPart } from './remainder';
import { valuesPart } from './scalars';
import { haveRules, typedPart } from './typed';
import { isClosed } from './undeclared-keys';

/** A schema further down than this becomes a definition, which keeps the stack short. */
const MAX_NESTING = 64;

/** A builder for each role, and what they share. Without the option `exact`, one has all the roles. */
export class Builders implements Record<Role, Builder> {
  readonly open = new Builder('open', this);
  readonly part: Builder;
  readonly whole: Builder;

  constructor(
    readonly names: DefinitionNames,
    readonly definitions: Definitions,
    exact: boolean,
    readonly defaults?: Defaults,
  ) {
    this.part = exact ? new Builder('part', this) : this.open;
    this.whole = exact ? new Builder('whole', this) : this.open;
  }
}

/**
 * Translates schemas into parts. The caller guarantees that the value has one of the `known` types,
 * so a part may accept or reject the other types, which keeps union branches simple.
 */
class Builder {
  readonly #references = new Map<Subschema, Part>();
  readonly #built = new Map<Types, Map<Subschema, Part>>();
  readonly #bareTypes = new Map<Types, Part>();
  readonly #inProgress: Subschema[] = [];

  constructor(
    private readonly role: Role,
    private readonly builders: Builders,
  ) {}

  refer(schema: Subschema): Part {
    return getOrCreate(this.#references, schema, () => {
      const { names, definitions, whole } = this.builders;
      if (this !== whole && !hasPropertiesWithin([schema])) return whole.refer(schema);
      const name = this === whole ? names.of(schema) : names.ofVariant(schema, this.role);
      const template = definitions.add(name, () => this.build(schema, ALL).template);
      return { template, types: schema.types };
    });
  }

  build(schema: Subschema, known: Types): Part {
    const shortcut = this.#shortcut(schema, known);
    if (shortcut) return described(shortcut, [schema]);
    if (this.#inProgress.includes(schema) || this.#inProgress.length > MAX_NESTING)
      return this.refer(schema);
    const built = getOrCreate(this.#built, known, () => new Map());
    return getOrCreate(built, schema, () => {
      this.#inProgress.push(schema);
      const part = described(this.#join([schema], known), [schema, ...schema.all]);
      this.#inProgress.pop();
      return part;
    });
  }

  /** Most schemas are a bare type or a bare reference. */
  #shortcut(schema: Subschema, known: Types): Part | undefined {
    if (known !== ALL || schema.hasRules || schema.hasLogic || schema.all.length) return undefined;
    const { types, references } = schema;
    if (!references.length)
      return getOrCreate(this.#bareTypes, types, () => typedPart([], types, this.partFor));
    const isBare = references.length === 1 && references[0].types === types;
    return isBare ? this.refer(references[0]) : undefined;
  }

  readonly partFor: PartFor = (given, known = ALL, isCondition = false) => {
    if (isCondition) return this.builders.open.partFor(given, known);
    const schemas = given.length > 1 ? [...new Set(given)].filter((each) => !each.isEmpty) : given;
    let part = ANYTHING;
    if (schemas.length === 1) part = this.build(schemas[0], known);
    else if (schemas.length) part = described(this.#join(schemas, known), schemas);
    const fallback = this.builders.defaults?.of(given);
    return fallback ? { ...part, fallback } : part;
  };

  #join(schemas: readonly Subschema[], known: Types): Part {
    const types = possibleTypes(schemas, known);
    if (!types) return NOTHING;
    const gathered = gather(schemas);
    const { merged, bases, referred, apart } = gathered;
    const { role, closing } = closureOf(schemas, gathered, this.role);
    const ofPeers = this.builders[role];
    const ofChildren = role === 'open' ? ofPeers : this.builders.whole;
    const plain = [
      ...[...referred].map((each) => ofPeers.refer(each)),
      ...apart.map((each) => ofPeers.build(each, types)),
      ...ofChildren.#ownParts(closing ? [...merged, closing] : merged, bases, types),
    ];
    const logic = collect(merged, (each) =>
      each.hasLogic ? ofPeers.#logicParts(each, types) : [],
    );
    // Each part of `Both` gets the output of the one before, and a default must not decide a branch.
    const parts = this.builders.defaults ? [...logic, ...plain] : [...plain, ...logic];
    const accepted = parts.reduce((common, part) => common & part.types, known);
    if (!isWithin(accepted, types)) parts.unshift(typedPart([], types, this.partFor));
    return allOf(parts);
  }

  #ownParts(merged: readonly Subschema[], bases: readonly Subschema[], types: Types): Part[] {
    let values: readonly unknown[] | undefined;
    for (const schema of merged) if (schema.values) values = commonValues(values, schema.values);
    const parts = values ? [valuesPart(values, types)] : [];
    if (haveRules(merged, types))
      parts.push(
        typedPart(
          merged,
          types,
          this.partFor,
          collect(bases, (base) => this.#asBase(base)),
        ),
      );
    return parts;
  }

  #asBase(schema: Subschema): Base | undefined {
    // A base that names no type takes other values too, and so is no hash.
    const keys = schema.types === OBJECT ? this.build(schema, ALL).keys : undefined;
    return keys && { ...keys, refer: () => this.refer(schema).template };
  }

  #logicParts(schema: Subschema, types: Types): Part[] {
    const build = (each?: Subschema): Part => (each ? this.build(each, types) : ANYTHING);
    const templateOf = (each: Subschema): Template => this.builders.open.build(each, ALL).template;
    const condition = (each: Subschema): Part => {
      const part = this.builders.open.build(each, types);
      const mayBeExact = someWithin([each], ({ objects }) => !!objects && isClosed(objects));
      return mayBeExact && part.types && !isAnything(part) ? shielded(part) : part;
    };
    return [
      ...schema.unions.map((union) => this.#unionPart(union, types)),
      ...schema.conditions.map(({ test, then, otherwise }) =>
        when(condition(test), build(then), build(otherwise)),
      ),
      ...(schema.not ? [not(condition(schema.not))] : []),
      ...(schema.remainder ? [remainderPart(schema.remainder, templateOf)] : []),
    ];
  }

  #unionPart(union: Union, types: Types): Part {
    const { branches, exclusive } = union;
    if (types === ALL && branches.length > 1 && branches.every(constrainsOnlyHashes)) {
      // With one test of the type in front, the branches are hashes, whose mismatches name keys.
      const [hash, chosen] = [typedPart([], OBJECT, this.partFor), this.#unionPart(union, OBJECT)];
      // Any other value matches every branch, and so not exactly one.
      return exclusive ? allOf([hash, chosen]) : when(hash, chosen);
    }
    const parts = branches.map((branch) => this.build(branch, types));
    const part = exclusive && !areDisjoint(branches, types) ? exactlyOneOf(parts) : anyOf(parts);
    const isSoleHash =
      part.types === OBJECT && parts.some((each) => each.template === part.template);
    return isSoleHash ? shielded(part) : part;
  }
}

function constrainsOnlyHashes(schema: Subschema): boolean {
  const { types, objects, values, hasPeers } = schema;
  return types === ALL && !!objects && !values && !hasPeers && !haveRules([schema], ALL & ~OBJECT);
}

function possibleTypes(schemas: readonly Subschema[], known: Types): Types {
  const types = schemas.reduce((common, schema) => common & schema.types, known);
  if (!(types & OBJECT)) return types;
  const rules = objectRulesOf(schemas);
  return rules.length > 1 && contradict(rules) ? types & ~OBJECT : types;
}

function described(part: Part, schemas: readonly Subschema[]): Part {
  const notes = schemas.find((schema) => schema.notes)?.notes;
  return notes
    ? { template: Describe(part.template, notes), types: part.types, keys: part.keys }
    : part;
}
