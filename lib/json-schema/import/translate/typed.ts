import { ALL, ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING, type Types } from '../json-types';
import type { Subschema } from '../model';
import { arrayPart } from './arrays';
import { hashPart } from './hashes';
import type { Base } from './inheritance';
import { allOf, anyOf, when, type Part, type PartFor } from './part';
import { numberPart, stringPart } from './scalars';

const TYPES = [STRING, NUMBER, BOOLEAN, ARRAY, OBJECT, NULL];

/** Whether any of the schemas has rules for one of the types. */
export function haveRules(schemas: readonly Subschema[], types: Types): boolean {
  return schemas.some(
    ({ strings, numbers, arrays, objects }) =>
      (strings && types & STRING) ||
      (numbers && types & NUMBER) ||
      (arrays && types & ARRAY) ||
      (objects && types & OBJECT),
  );
}

/** The values of the types that meet the rules which the schemas have for their own type. */
export function typedPart(
  schemas: readonly Subschema[],
  types: Types,
  partFor: PartFor,
  bases: readonly Base[] = [],
): Part {
  const partOf = (type: Types): Part => partOfType(schemas, type, partFor, bases);
  if (TYPES.includes(types)) return partOf(types);
  if (types !== ALL)
    return anyOf(TYPES.filter((type) => type & types).map((type) => partOf(type & types)));
  const constrained = TYPES.filter((type) => haveRules(schemas, type));
  return allOf(constrained.map((type) => when(typedPart([], type, partFor), partOf(type))));
}

function partOfType(
  schemas: readonly Subschema[],
  type: Types,
  partFor: PartFor,
  bases: readonly Base[],
): Part {
  const rules = <Kind extends keyof Subschema>(kind: Kind): NonNullable<Subschema[Kind]>[] =>
    schemas.map((schema) => schema[kind]!).filter(Boolean);
  switch (type) {
    case NULL:
      return { template: null, types: NULL };
    case BOOLEAN:
      return { template: Boolean, types: BOOLEAN };
    case STRING:
      return stringPart(rules('strings'));
    case ARRAY:
      return arrayPart(rules('arrays'), partFor);
    case OBJECT:
      return hashPart(rules('objects'), partFor, bases);
    default:
      return numberPart(rules('numbers'), type);
  }
}
