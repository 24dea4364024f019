// What each keyword adds to a schema, and in which drafts. A keyword that is not here is ignored.
import type { FormatName } from '../../../nodes/scalars/format';
import { isArray, type Hash } from '../../../values/kinds';
import { NULL, OBJECT, typesOfValues } from '../json-types';
import { OPENAPI_3_0, type Version } from '../locate/drafts';
import type { Place } from '../locate/place';
import { ArrayRules, NumberRules, ObjectRules, StringRules, Subschema, type Bound } from '../model';
import { commonValues } from '../values';
import {
  countAt,
  flagAt,
  itemsAt,
  membersAt,
  namesAt,
  numberAt,
  textAt,
  typesAt,
  valueAt,
} from './operands';
import { regexOf } from './regex';

/** What a keyword may ask of the reader. */
export interface Reading {
  readonly checksFormats: boolean;
  schemaAt(place: Place): Subschema;
  refer(schema: Subschema, place: Place): void;
  referDynamically(schema: Subschema, place: Place): void;
}

export interface Keyword {
  readonly since?: Version;
  readonly until?: Version;
  read(schema: Subschema, place: Place, reading: Reading): void;
}

/** The formats that both JSON Schema and `Format` have. */
const FORMATS: readonly FormatName[] = [
  'date',
  'date-time',
  'duration',
  'email',
  'hostname',
  'ipv4',
  'ipv6',
  'json-pointer',
  'time',
  'uri',
  'uri-reference',
  'uuid',
];

const numbers = (schema: Subschema): NumberRules => (schema.numbers ??= new NumberRules());
const strings = (schema: Subschema): StringRules => (schema.strings ??= new StringRules());
const arrays = (schema: Subschema): ArrayRules => (schema.arrays ??= new ArrayRules());
const objects = (schema: Subschema): ObjectRules => (schema.objects ??= new ObjectRules());

export const KEYWORDS: Readonly<Record<string, Keyword>> = {
  $ref: { read: (schema, place, reading) => reading.refer(schema, place) },
  $recursiveRef: { since: 2019, until: 2019, read: readDynamicReference },
  $dynamicRef: { since: 2020, read: readDynamicReference },

  type: { read: readType },
  enum: { read: (schema, place) => allowOnly(schema, itemsAt(place).map(valueAt)) },
  const: { since: 6, read: (schema, place) => allowOnly(schema, [valueAt(place)]) },

  minimum: {
    read: (schema, place) => numbers(schema).lower.push(bound(place, 'exclusiveMinimum')),
  },
  maximum: {
    read: (schema, place) => numbers(schema).upper.push(bound(place, 'exclusiveMaximum')),
  },
  exclusiveMinimum: { read: (schema, place) => numbers(schema).lower.push(...strictBounds(place)) },
  exclusiveMaximum: { read: (schema, place) => numbers(schema).upper.push(...strictBounds(place)) },
  multipleOf: { read: readStep },

  minLength: { read: (schema, place) => (strings(schema).min = countAt(place)) },
  maxLength: { read: (schema, place) => (strings(schema).max = countAt(place)) },
  pattern: { read: (schema, place) => (strings(schema).pattern = regexOf(textAt(place), place)) },
  format: { read: readFormat },

  minItems: { read: (schema, place) => (arrays(schema).min = countAt(place)) },
  maxItems: { read: (schema, place) => (arrays(schema).max = countAt(place)) },
  uniqueItems: { read: (schema, place) => (arrays(schema).unique = flagAt(place)) },
  prefixItems: { since: 2020, read: readPositions },
  items: { read: readItems },
  additionalItems: { until: 2019, read: readAdditionalItems },
  contains: { since: 6, read: readContains },
  unevaluatedItems: {
    since: 2019,
    read: (schema, place, reading) => (schema.unevaluatedItems = reading.schemaAt(place)),
  },

  minProperties: { read: (schema, place) => (objects(schema).min = countAt(place)) },
  maxProperties: { read: (schema, place) => (objects(schema).max = countAt(place)) },
  required: { read: (schema, place) => (objects(schema).required = namesAt(place)) },
  properties: { read: readProperties },
  patternProperties: { read: readPatterns },
  additionalProperties: {
    read: (schema, place, reading) => (objects(schema).rest = reading.schemaAt(place)),
  },
  propertyNames: {
    since: 6,
    read: (schema, place, reading) => (objects(schema).names = reading.schemaAt(place)),
  },
  unevaluatedProperties: {
    since: 2019,
    read: (schema, place, reading) => (schema.unevaluatedProperties = reading.schemaAt(place)),
  },
  // The later drafts split this keyword in two, but their meta-schemas still have it.
  dependencies: { read: readDependencies },
  dependentRequired: { since: 2019, read: readDependencies },
  dependentSchemas: { since: 2019, read: readDependencies },

  allOf: { read: readAll },
  anyOf: { read: readChoice },
  oneOf: { read: readChoice },
  not: { read: (schema, place, reading) => (schema.not = reading.schemaAt(place)) },
  if: { since: 7, read: readCondition },
};

/** Another keyword of the same schema, where it is given. */
function beside({ parent }: Place, keyword: string): Place | undefined {
  return (parent!.json as Hash)[keyword] === undefined ? undefined : parent!.child(keyword);
}

function schemasAt(place: Place, reading: Reading): Subschema[] {
  return itemsAt(place).map((item) => reading.schemaAt(item));
}

function readDynamicReference(schema: Subschema, place: Place, reading: Reading): void {
  reading.referDynamically(schema, place);
}

function readType(schema: Subschema, place: Place): void {
  const nullable = place.resource.version === OPENAPI_3_0 && beside(place, 'nullable');
  schema.types &= nullable && flagAt(nullable) ? typesAt(place) | NULL : typesAt(place);
}

function allowOnly(schema: Subschema, values: unknown[]): void {
  schema.values = commonValues(schema.values, values);
  schema.types &= typesOfValues(schema.values);
}

/** Before draft 6, a flag beside a bound makes it exclusive. */
function bound(place: Place, flag: string): Bound {
  return { limit: numberAt(place), exclusive: beside(place, flag)?.json === true };
}

function strictBounds(place: Place): Bound[] {
  if (place.resource.version >= 6) return [{ limit: numberAt(place), exclusive: true }];
  flagAt(place);
  return [];
}

function readStep(schema: Subschema, place: Place): void {
  const step = numberAt(place);
  numbers(schema).step = step > 0 ? step : place.mustBe('above 0');
}

function readFormat(schema: Subschema, place: Place, reading: Reading): void {
  const name = textAt(place) as FormatName;
  if (reading.checksFormats && FORMATS.includes(name)) strings(schema).format = name;
}

function readPositions(schema: Subschema, place: Place, reading: Reading): void {
  arrays(schema).positions = schemasAt(place, reading);
}

function readItems(schema: Subschema, place: Place, reading: Reading): void {
  if (!isArray(place.json)) arrays(schema).rest = reading.schemaAt(place);
  else if (place.resource.version < 2020) readPositions(schema, place, reading);
  else place.mustBe('a schema', 'use prefixItems, or name an earlier draft');
}

function readAdditionalItems(schema: Subschema, place: Place, reading: Reading): void {
  if (isArray(beside(place, 'items')?.json)) arrays(schema).rest = reading.schemaAt(place);
}

function readContains(schema: Subschema, place: Place, reading: Reading): void {
  const count = (keyword: string): number | undefined => {
    const given = place.resource.version >= 2019 ? beside(place, keyword) : undefined;
    return given && countAt(given);
  };
  arrays(schema).contains = {
    schema: reading.schemaAt(place),
    min: count('minContains') ?? 1,
    max: count('maxContains') ?? Infinity,
  };
}

function readProperties(schema: Subschema, place: Place, reading: Reading): void {
  const { properties } = objects(schema);
  for (const member of membersAt(place)) properties.set(`${member.key}`, reading.schemaAt(member));
}

function readPatterns(schema: Subschema, place: Place, reading: Reading): void {
  objects(schema).patterns = membersAt(place).map((member) => [
    regexOf(`${member.key}`, member),
    reading.schemaAt(member),
  ]);
}

function readDependencies(schema: Subschema, place: Place, reading: Reading): void {
  const conditions = [...schema.conditions];
  for (const member of membersAt(place)) {
    const key = `${member.key}`;
    const lists =
      place.key === 'dependencies' ? isArray(member.json) : place.key === 'dependentRequired';
    if (lists) objects(schema).needs.push([key, namesAt(member)]);
    else conditions.push({ test: hashWithKey(key, member), then: reading.schemaAt(member) });
  }
  schema.conditions = conditions;
}

function hashWithKey(key: string, place: Place): Subschema {
  const schema = new Subschema(place);
  schema.types = OBJECT;
  objects(schema).required = [key];
  return schema;
}

function readAll(schema: Subschema, place: Place, reading: Reading): void {
  schema.all = schemasAt(place, reading);
}

function readChoice(schema: Subschema, place: Place, reading: Reading): void {
  const branches = schemasAt(place, reading);
  if (!branches.length) place.mustBe('a list of one schema or more');
  schema.choices = [...schema.choices, { branches, exclusive: place.key === 'oneOf' }];
}

function readCondition(schema: Subschema, place: Place, reading: Reading): void {
  const [then, otherwise] = [beside(place, 'then'), beside(place, 'else')].map(
    (branch) => branch && reading.schemaAt(branch),
  );
  schema.conditions = [...schema.conditions, { test: reading.schemaAt(place), then, otherwise }];
}
