// What each keyword adds to a schema, and in which drafts. A keyword that is not here is ignored.
import type { FormatName } from '../../../nodes/scalars/format';
import { isArray } from '../../../values/kinds';
import { NULL, OBJECT, typesOfValues } from '../json-types';
import { OPENAPI_3_0, type Version } from '../locate/drafts';
import type { JSONPlace } from '../locate/place';
import {
  ArrayRules,
  NumberRules,
  ObjectRules,
  StringRules,
  synthesizeHash,
  type Bound,
  type Subschema,
} from '../model';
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
export interface SchemaReader {
  readonly checksFormats: boolean;
  schemaAt(place: JSONPlace): Subschema;
  refer(schema: Subschema, place: JSONPlace): void;
  referDynamically(schema: Subschema, place: JSONPlace): void;
}

export interface Keyword {
  readonly since?: Version;
  readonly until?: Version;
  read(schema: Subschema, place: JSONPlace, reader: SchemaReader): void;
}

export type Keywords = Readonly<Record<string, Keyword>>;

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

export const numbers = (schema: Subschema): NumberRules => (schema.numbers ??= new NumberRules());
export const strings = (schema: Subschema): StringRules => (schema.strings ??= new StringRules());
const arrays = (schema: Subschema): ArrayRules => (schema.arrays ??= new ArrayRules());
const objects = (schema: Subschema): ObjectRules => (schema.objects ??= new ObjectRules());

export const KEYWORDS: Keywords = {
  $ref: { read: (schema, place, reader) => reader.refer(schema, place) },
  $recursiveRef: { since: 2019, until: 2019, read: readDynamicReference },
  $dynamicRef: { since: 2020, read: readDynamicReference },

  type: { read: readType },
  enum: { read: (schema, place) => allowOnly(schema, itemsAt(place).map(valueAt)) },
  const: { read: (schema, place) => allowOnly(schema, [valueAt(place)]) },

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
    read: (schema, place, reader) => (schema.unevaluatedItems = reader.schemaAt(place)),
  },

  minProperties: { read: (schema, place) => (objects(schema).min = countAt(place)) },
  maxProperties: { read: (schema, place) => (objects(schema).max = countAt(place)) },
  required: { read: (schema, place) => (objects(schema).required = namesAt(place)) },
  properties: { read: readProperties },
  patternProperties: { read: readPatterns },
  additionalProperties: {
    read: (schema, place, reader) => (objects(schema).rest = reader.schemaAt(place)),
  },
  propertyNames: {
    since: 6,
    read: (schema, place, reader) => (objects(schema).names = reader.schemaAt(place)),
  },
  unevaluatedProperties: {
    since: 2019,
    read: (schema, place, reader) => (schema.unevaluatedProperties = reader.schemaAt(place)),
  },
  // The later drafts split this keyword in two, but their meta-schemas still have it.
  dependencies: { read: readDependencies },
  dependentRequired: { since: 2019, read: readDependencies },
  dependentSchemas: { since: 2019, read: readDependencies },

  allOf: { read: readAll },
  anyOf: { read: readUnion },
  oneOf: { read: readUnion },
  not: { read: (schema, place, reader) => (schema.not = reader.schemaAt(place)) },
  if: { since: 7, read: readCondition },
};

/** Another keyword of the same schema, where it is given. */
export function beside({ parent }: JSONPlace, keyword: string): JSONPlace | undefined {
  return parent!.member(keyword);
}

function schemasAt(place: JSONPlace, reader: SchemaReader): Subschema[] {
  return itemsAt(place).map((item) => reader.schemaAt(item));
}

function readDynamicReference(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  reader.referDynamically(schema, place);
}

function readType(schema: Subschema, place: JSONPlace): void {
  const nullable = place.resource.version === OPENAPI_3_0 && beside(place, 'nullable');
  schema.types &= nullable && flagAt(nullable) ? typesAt(place) | NULL : typesAt(place);
}

function allowOnly(schema: Subschema, values: unknown[]): void {
  schema.values = commonValues(schema.values, values);
  schema.types &= typesOfValues(schema.values);
}

/** Before draft 6, a flag beside a bound makes it exclusive. */
function bound(place: JSONPlace, flag: string): Bound {
  return { limit: numberAt(place), exclusive: beside(place, flag)?.json === true };
}

function strictBounds(place: JSONPlace): Bound[] {
  if (place.resource.version >= 6) return [{ limit: numberAt(place), exclusive: true }];
  flagAt(place);
  return [];
}

function readStep(schema: Subschema, place: JSONPlace): void {
  const step = numberAt(place);
  numbers(schema).step = step > 0 ? step : place.mustBe('above 0');
}

function readFormat(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const name = textAt(place) as FormatName;
  if (reader.checksFormats && FORMATS.includes(name)) strings(schema).format = name;
}

function readPositions(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  arrays(schema).positions = schemasAt(place, reader);
}

function readItems(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  if (!isArray(place.json)) arrays(schema).rest = reader.schemaAt(place);
  else if (place.resource.version < 2020) readPositions(schema, place, reader);
  else place.mustBe('a schema', 'use prefixItems, or name an earlier draft');
}

function readAdditionalItems(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  if (isArray(beside(place, 'items')?.json)) arrays(schema).rest = reader.schemaAt(place);
}

function readContains(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const count = (keyword: string): number | undefined => {
    const given = place.resource.version >= 2019 ? beside(place, keyword) : undefined;
    return given && countAt(given);
  };
  arrays(schema).contains = {
    schema: reader.schemaAt(place),
    min: count('minContains') ?? 1,
    max: count('maxContains') ?? Infinity,
  };
}

function readProperties(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const { properties } = objects(schema);
  for (const member of membersAt(place)) properties.set(`${member.key}`, reader.schemaAt(member));
}

function readPatterns(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  objects(schema).patterns = membersAt(place).map((member) => [
    regexOf(`${member.key}`, member),
    reader.schemaAt(member),
  ]);
}

function readDependencies(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const conditions = [...schema.conditions];
  for (const member of membersAt(place)) {
    const key = `${member.key}`;
    const lists =
      place.key === 'dependencies' ? isArray(member.json) : place.key === 'dependentRequired';
    if (lists) objects(schema).needs.push([key, namesAt(member)]);
    else conditions.push({ test: hashWithKey(key, member), then: reader.schemaAt(member) });
  }
  schema.conditions = conditions;
}

function hashWithKey(key: string, place: JSONPlace): Subschema {
  return Object.assign(synthesizeHash(place, { required: [key] }), { types: OBJECT });
}

function readAll(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  schema.all = schemasAt(place, reader);
}

function readUnion(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const branches = schemasAt(place, reader);
  if (!branches.length) place.mustBe('a list of one schema or more');
  schema.unions = [...schema.unions, { branches, exclusive: place.key === 'oneOf' }];
}

function readCondition(schema: Subschema, place: JSONPlace, reader: SchemaReader): void {
  const [then, otherwise] = [beside(place, 'then'), beside(place, 'else')].map(
    (branch) => branch && reader.schemaAt(branch),
  );
  schema.conditions = [...schema.conditions, { test: reader.schemaAt(place), then, otherwise }];
}
