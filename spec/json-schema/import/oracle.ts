// An unoptimised reference implementation of draft 2020-12. Ajv has bugs in `unevaluated…`.
import { isDeepStrictEqual } from 'node:util';

const typeOf = (value) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
const same = (a, b) => isDeepStrictEqual(structuredClone(a), structuredClone(b));
const within = (count, min = -Infinity, max = Infinity) => count >= min && count <= max;
const has = Object.hasOwn;

/** The verdict of a schema whose references are `#` or `#/$defs/name`. */
export function oracle(root, data) {
  /** The keys or indexes that a schema evaluates, or nothing where the value does not match. */
  function apply(schema, value) {
    if (typeof schema === 'boolean') return schema ? new Set() : undefined;
    const seen = new Set();
    const passes = (each) => {
      const evaluated = apply(each, value);
      evaluated?.forEach((key) => seen.add(key));
      return !!evaluated;
    };
    const visit = (each, key) => each === undefined || (seen.add(key), !!apply(each, value[key]));
    const rules = {
      number: numberHolds,
      string: stringHolds,
      array: arrayHolds,
      object: hashHolds,
    };
    const holds =
      valueHolds(schema, value) &&
      logicHolds(schema, value, passes) &&
      (rules[typeOf(value)]?.(schema, value, { passes, visit, seen }) ?? true);
    return holds ? seen : undefined;
  }

  function logicHolds(schema, value, passes) {
    const { $ref, allOf = [], anyOf = [true], oneOf = [true], not = false } = schema;
    return (
      (!$ref || passes($ref === '#' ? root : root.$defs[$ref.split('/')[2]])) &&
      allOf.every(passes) &&
      anyOf.filter(passes).length > 0 &&
      oneOf.filter(passes).length === 1 &&
      !apply(not, value) &&
      (!has(schema, 'if') || passes((passes(schema.if) ? schema.then : schema.else) ?? true))
    );
  }

  function arrayHolds(schema, list, { visit, seen }) {
    const indexes = [...list.keys()];
    const found = indexes.filter((index) => apply(schema.contains ?? false, list[index]));
    found.forEach((index) => seen.add(index));
    return (
      within(list.length, schema.minItems, schema.maxItems) &&
      !(schema.uniqueItems && list.some((a, at) => list.slice(0, at).some((b) => same(a, b)))) &&
      (!has(schema, 'contains') ||
        within(found.length, schema.minContains ?? 1, schema.maxContains)) &&
      indexes.every((index) => visit(schema.prefixItems?.[index] ?? schema.items, index)) &&
      indexes.every((index) => seen.has(index) || visit(schema.unevaluatedItems, index))
    );
  }

  function hashHolds(schema, hash, { passes, visit, seen }) {
    const { properties = {}, patternProperties = {}, required = [] } = schema;
    const keys = Object.keys(hash);
    const given = (key) => has(hash, key);
    const due = (table = {}) => keys.filter((key) => has(table, key)).map((key) => table[key]);
    const schemasFor = (key) => {
      const patterns = Object.keys(patternProperties).filter((source) => RegExp(source).test(key));
      const found = patterns.map((source) => patternProperties[source]);
      if (has(properties, key)) found.push(properties[key]);
      return found.length ? found : [schema.additionalProperties];
    };
    return (
      within(keys.length, schema.minProperties, schema.maxProperties) &&
      required.every(given) &&
      due(schema.dependentRequired).flat().every(given) &&
      due(schema.dependentSchemas).every(passes) &&
      keys.every((key) => apply(schema.propertyNames ?? true, key)) &&
      keys.every((key) => schemasFor(key).every((each) => visit(each, key))) &&
      keys.every((key) => seen.has(key) || visit(schema.unevaluatedProperties, key))
    );
  }

  return !!apply(root, data);
}

function valueHolds(schema, value) {
  const isOfType = (type) =>
    type === 'integer' ? Number.isInteger(value) : type === typeOf(value);
  return (
    (!schema.type || [schema.type].flat().some(isOfType)) &&
    (!schema.enum || schema.enum.some((each) => same(each, value))) &&
    (!has(schema, 'const') || same(schema.const, value))
  );
}

function numberHolds(schema, number) {
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity, multipleOf } = schema;
  return (
    within(number, schema.minimum, schema.maximum) &&
    number > exclusiveMinimum &&
    number < exclusiveMaximum &&
    (!multipleOf || number % multipleOf === 0)
  );
}

function stringHolds({ minLength, maxLength, pattern = '' }, text) {
  return within([...text].length, minLength, maxLength) && RegExp(pattern, 'u').test(text);
}

/** Whether each of some nested hashes has only keys that its schemas list, where they list any. */
export function hasOnlyListedKeys(root, hash, schemas = [root]) {
  const applying = (schema) => {
    const { $ref, allOf = [], anyOf = [], then } = schema;
    const target = $ref && ($ref === '#' ? root : root.$defs[$ref.split('/')[2]]);
    return [schema, ...[target, ...allOf, ...anyOf, then].filter(Boolean).flatMap(applying)];
  };
  const tables = schemas.flatMap(applying).map(({ properties = {} }) => properties);
  if (!tables.some((table) => Object.keys(table).length)) return true;
  return Object.entries(hash).every(([key, value]) => {
    const listed = tables.filter((table) => has(table, key)).map((table) => table[key]);
    return listed.length > 0 && hasOnlyListedKeys(root, value, listed);
  });
}
