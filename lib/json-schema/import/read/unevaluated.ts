// `unevaluatedProperties` and `unevaluatedItems`, rewritten as conditions and plain rules. A key or an
// item is allowed where a matching schema evaluates it, or else where it matches the keyword's schema.
import { groupBy } from '../../../values/collections';
import { ARRAY, OBJECT, STRING } from '../json-types';
import {
  ArrayRules,
  StringRules,
  Subschema,
  synthesize,
  synthesizeHash,
  synthesizeUnion,
  type Condition,
} from '../model';
import { both, Evaluation, EVERY, some, type Container, type Guard } from './evaluation';

type Name = string | number;

/** It picks keys or items that have no name in the schema: a pattern, or the schema of `contains`. */
type Picker = RegExp | Subschema;

interface ContainerRules extends Container {
  /** The named keys or items must match the schema. */
  only(names: readonly Name[], schema: Subschema): Subschema;
  /** Those that are neither named nor picked must match the schema. */
  others(names: readonly Name[], pickers: readonly Picker[], schema: Subschema): Subschema;
}

/** Each picker that depends on the data doubles the rules, so more than these become a `Remainder`. */
const MAX_SPELLED_OUT = 4;

const KEYS: ContainerRules = {
  type: OBJECT,
  keyword: 'unevaluatedProperties',
  selectorsOf({ objects }) {
    if (!objects) return [];
    if (objects.rest) return [EVERY];
    return [...objects.properties.keys(), ...objects.patterns.map(([pattern]) => pattern)];
  },
  only: (names, schema) => synthesizeHash(schema.place, { properties: each(names, schema) }),
  others(names, pickers, rest) {
    const anything = new Subschema(rest.place);
    const patterns = pickers.map((pattern) => [pattern as RegExp, anything] as const);
    return synthesizeHash(rest.place, { properties: each(names, anything), patterns, rest });
  },
};

const ITEMS: ContainerRules = {
  type: ARRAY,
  keyword: 'unevaluatedItems',
  selectorsOf({ arrays, place }) {
    if (!arrays) return [];
    if (arrays.rest) return [EVERY];
    const positions = [...arrays.positions.keys()];
    const contained = place.resource.version >= 2020 && arrays.contains?.schema;
    return contained ? [...positions, contained.isEmpty ? EVERY : contained] : positions;
  },
  only(names, schema) {
    const anything = new Subschema(schema.place);
    const length = (names.at(-1) as number) + 1;
    const positions = Array.from({ length }, (_, at) => (names.includes(at) ? schema : anything));
    return synthesize(schema.place, { arrays: Object.assign(new ArrayRules(), { positions }) });
  },
  others(names, pickers, schema) {
    const positions = names.map(() => new Subschema(schema.place));
    const rest = synthesizeUnion(schema.place, [...(pickers as Subschema[]), schema]);
    return synthesize(schema.place, {
      arrays: Object.assign(new ArrayRules(), { positions, rest }),
    });
  },
};

function each(names: readonly Name[], schema: Subschema): Map<string, Subschema> {
  return new Map(names.map((name) => [`${name}`, schema]));
}

/** Adds equivalent rules to each schema that has one of the keywords. */
export function expandUnevaluated(schemas: readonly Subschema[]): void {
  // What is added evaluates nothing, so all of it is worked out before any is added.
  const expansions = schemas
    .filter((schema) => schema.unevaluatedProperties ?? schema.unevaluatedItems)
    .map((schema) => [schema, [...rulesFor(schema, KEYS), ...rulesFor(schema, ITEMS)]] as const);
  for (const [schema, rules] of expansions) schema.all = [...schema.all, ...rules];
}

function rulesFor(schema: Subschema, container: ContainerRules): Subschema[] {
  const rest = schema[container.keyword];
  if (!rest || rest.isEmpty || !(schema.types & container.type)) return [];
  const evaluation = new Evaluation(schema, container);
  const everything = evaluation.guardOf(EVERY);
  if (everything === true) return [];

  const { selectors } = evaluation;
  const names = selectors.filter((it) => typeof it === 'string' || typeof it === 'number');
  const pickers = groupBy(
    selectors.filter((it) => typeof it === 'object'),
    (picker) => evaluation.guardOf(picker),
  );
  const guardOfName = (name: Name): Guard =>
    some([evaluation.guardOf(name), ...guardsOfContained(name, pickers)]);
  const conditions = [...groupBy(names, guardOfName)].map(([guard, group]) =>
    unless(guard, container.only(group, rest)),
  );
  return [unless(everything, unnamed(container, names, pickers, rest)), ...conditions].filter(
    (rules) => !rules.isEmpty,
  );
}

/** A pattern is known to cover a name or not, but only the data tells whether `contains` takes an item. */
function guardsOfContained(name: Name, pickers: ReadonlyMap<Guard, readonly Picker[]>): Guard[] {
  if (typeof name === 'string') return [];
  return [...pickers].flatMap(([guard, schemas]) =>
    schemas.map((schema) => both(ITEMS.only([name], schema as Subschema), guard)),
  );
}

function unless(guard: Guard, otherwise: Subschema): Subschema {
  if (typeof guard === 'boolean') return guard ? new Subschema(otherwise.place) : otherwise;
  return conditional({ test: guard, otherwise });
}

function conditional(condition: Condition): Subschema {
  return synthesize(condition.test.place, { conditions: [condition] });
}

/** The rules for the keys or items that no schema names. */
function unnamed(
  container: ContainerRules,
  named: readonly Name[],
  pickers: ReadonlyMap<Guard, readonly Picker[]>,
  rest: Subschema,
): Subschema {
  const tests = [...pickers.keys()].filter((guard) => typeof guard !== 'boolean');
  const spellOut = ([test, ...later]: Subschema[], active: readonly Picker[]): Subschema => {
    if (!test) return container.others(named, active, rest);
    const then = spellOut(later, [...active, ...pickers.get(test)!]);
    return conditional({ test, then, otherwise: spellOut(later, active) });
  };
  if (tests.length <= MAX_SPELLED_OUT) return spellOut(tests, pickers.get(true) ?? []);

  const { place } = rest;
  const schemaOf = (picker: Picker): Subschema =>
    picker instanceof RegExp
      ? synthesize(place, {
          types: STRING,
          strings: Object.assign(new StringRules(), { pattern: picker }),
        })
      : picker;
  const cases = [...pickers].map(([guard, group]) => ({
    guard: typeof guard === 'boolean' ? new Subschema(place) : guard,
    picks: synthesizeUnion(place, group.map(schemaOf)),
  }));
  return synthesize(place, { remainder: { type: container.type, named, cases, rest } });
}
