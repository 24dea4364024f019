import { Describe } from '../../../nodes/modifiers/describe';
import { Using } from '../../../nodes/modifiers/using';
import { Lazy } from '../../../nodes/references/lazy';
import { Ref } from '../../../nodes/references/ref';
import type { Template } from '../../../types/infer';
import { collect, getOrCreate } from '../../../values/collections';
import { ALL, isWithin, OBJECT, type Types } from '../json-types';
import { objectRulesOf, type Subschema, type Union } from '../model';
import { someWithin } from '../neighbours';
import { commonValues } from '../values';
import { isTooDeep } from './depth';
import { areDisjoint } from './disjoint';
import { gather } from './gather';
import { contradict } from './hashes';
import type { Base } from './inheritance';
import { DefinitionNames } from './names';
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
import { valuesPart } from './scalars';
import { haveRules, typedPart } from './typed';
import { isClosed } from './undeclared-keys';

/** A schema further down than this becomes a definition, which keeps the stack short. */
const MAX_NESTING = 64;

/** The template of a schema, with the definitions that it needs. */
export function templateOf(root: Subschema, targets: ReadonlySet<Subschema>): Template {
  const builder = new Builder(new DefinitionNames(targets), isTooDeep(root));
  const { template } = targets.has(root) ? builder.refer(root) : builder.build(root, ALL);
  const definitions = builder.definitions();
  return definitions.length
    ? Using({ definitions: Object.fromEntries(definitions) }, template)
    : template;
}

/**
 * Translates schemas into parts. The caller guarantees that the value has one of the `known` types,
 * so a part may accept or reject the other types, which keeps union branches simple.
 */
class Builder {
  readonly #names: DefinitionNames;
  readonly #references = new Map<Subschema, Part>();
  readonly #built = new Map<Types, Map<Subschema, Part>>();
  readonly #bareTypes = new Map<Types, Part>();
  readonly #inProgress: Subschema[] = [];

  /** `lazy` leaves each definition to be compiled when data first reaches it. */
  constructor(
    names: DefinitionNames,
    private readonly lazy: boolean,
  ) {
    this.#names = names;
  }

  refer(schema: Subschema): Part {
    return getOrCreate(this.#references, schema, () => {
      const reference = Ref(this.#names.of(schema));
      return { template: this.lazy ? Lazy(() => reference) : reference, types: schema.types };
    });
  }

  /** The definitions of all the schemas referred to so far, and of those that they refer to. */
  definitions(): [string, Template][] {
    const entries: [string, Template][] = [];
    for (const schema of this.#references.keys())
      entries.push([this.#names.of(schema), this.build(schema, ALL).template]);
    return entries;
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
      return getOrCreate(this.#bareTypes, types, () => typedPart([], types, this.#partFor));
    const isBare = references.length === 1 && references[0].types === types;
    return isBare ? this.refer(references[0]) : undefined;
  }

  readonly #partFor: PartFor = (given, known = ALL) => {
    const schemas = given.length > 1 ? [...new Set(given)].filter((each) => !each.isEmpty) : given;
    if (schemas.length < 2) return schemas.length ? this.build(schemas[0], known) : ANYTHING;
    return described(this.#join(schemas, known), schemas);
  };

  #join(schemas: readonly Subschema[], known: Types): Part {
    const types = possibleTypes(schemas, known);
    if (!types) return NOTHING;
    const { merged, bases, referred, apart } = gather(schemas);
    const wholes = [
      ...[...referred].map((each) => this.refer(each)),
      ...apart.map((each) => this.build(each, types)),
    ];
    const parts = [...wholes, ...this.#ownParts(merged, bases, types)];
    for (const schema of merged)
      if (schema.hasLogic) parts.push(...this.#logicParts(schema, types));
    const accepted = parts.reduce((common, part) => common & part.types, known);
    if (!isWithin(accepted, types)) parts.unshift(typedPart([], types, this.#partFor));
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
          this.#partFor,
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
    const condition = (each: Subschema): Part => {
      const part = build(each);
      const mayBeExact = someWithin([each], ({ objects }) => !!objects && isClosed(objects));
      return mayBeExact && part.types && !isAnything(part) ? shielded(part) : part;
    };
    return [
      ...schema.unions.map((union) => this.#unionPart(union, types)),
      ...schema.conditions.map(({ test, then, otherwise }) =>
        when(condition(test), build(then), build(otherwise)),
      ),
      ...(schema.not ? [not(condition(schema.not))] : []),
    ];
  }

  #unionPart(union: Union, types: Types): Part {
    const { branches, exclusive } = union;
    if (types === ALL && branches.length > 1 && branches.every(constrainsOnlyHashes)) {
      // With one test of the type in front, the branches are hashes, whose mismatches name keys.
      const [hash, chosen] = [typedPart([], OBJECT, this.#partFor), this.#unionPart(union, OBJECT)];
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
