// `unevaluatedProperties` and `unevaluatedItems`, where what is evaluated is known statically.
import { getOrCreate } from '../../../values/collections';
import { ARRAY, OBJECT, type Types } from '../json-types';
import { ArrayRules, ObjectRules, Subschema } from '../model';

/** Some keys or items: a name, a position, a pattern, all of them, or those that `contains` finds. */
type Selector = string | number | RegExp | typeof EVERY | typeof CONTAINED;

const EVERY = true;
const CONTAINED = false;

/** What a schema evaluates of every value that matches, and what of some. */
interface Evaluated {
  readonly always: ReadonlySet<Selector>;
  readonly sometimes: ReadonlySet<Selector>;
}

/** Adds equivalent plain rules to each schema that has one of the keywords. */
export function expandUnevaluated(schemas: Iterable<Subschema>): void {
  const keys = new EvaluationFinder('unevaluatedProperties', OBJECT, keysEvaluatedBy);
  const items = new EvaluationFinder('unevaluatedItems', ARRAY, itemsEvaluatedBy);
  for (const schema of schemas) {
    if (!schema.unevaluatedProperties && !schema.unevaluatedItems) continue;
    const [exemptKeys, exemptItems] = [keys.exemptIn(schema), items.exemptIn(schema)];
    const rules = new Subschema(schema.place);
    rules.objects = exemptKeys && otherKeys(exemptKeys, schema.unevaluatedProperties!);
    rules.arrays = exemptItems && otherItems(exemptItems, schema.unevaluatedItems!);
    schema.all = [...schema.all, rules];
  }
}

/** Finds out what schemas evaluate, of either keys or items. */
class EvaluationFinder {
  readonly #known = new Map<Subschema, Evaluated>();

  constructor(
    private readonly keyword: 'unevaluatedProperties' | 'unevaluatedItems',
    private readonly type: Types,
    private readonly selectorsOf: (schema: Subschema) => Selector[],
  ) {}

  /** The keys or items that the keyword does not apply to. `undefined` where it has no effect. */
  exemptIn(schema: Subschema): Selector[] | undefined {
    const rest = schema[this.keyword];
    if (!rest || !(schema.types & this.type)) return undefined;
    const { always, sometimes } = this.#beside(schema);
    if (always.has(EVERY) || rest.isEmpty) return undefined;
    const selectors = [...always];
    const covered = (selector: Selector): boolean =>
      always.has(selector) || selectors.some((by) => covers(by, selector));
    if (always.has(CONTAINED) || ![...sometimes].every(covered))
      schema.place.child(this.keyword).fail('what counts as evaluated depends on the data');
    return selectors;
  }

  #of(schema: Subschema | undefined): Evaluated {
    if (!schema || !(schema.types & this.type)) return definitely([]);
    if (schema[this.keyword]) return definitely([EVERY]);
    return getOrCreate(this.#known, schema, () => this.#beside(schema));
  }

  /** What the schema's other keywords evaluate. */
  #beside(schema: Subschema): Evaluated {
    const of = (each?: Subschema): Evaluated => this.#of(each);
    const live = (branch: Subschema): boolean => !!(branch.types & this.type);
    return allOf([
      definitely(this.selectorsOf(schema)),
      ...schema.references.map(of),
      ...schema.all.map(of),
      ...schema.unions.map(({ branches }) => anyOf(branches.filter(live).map(of))),
      ...schema.conditions.map(({ test, then, otherwise }) =>
        anyOf([allOf([of(test), of(then)]), of(otherwise)]),
      ),
    ]);
  }
}

function covers(by: Selector, selector: Selector): boolean {
  if (!(by instanceof RegExp)) return false;
  return selector instanceof RegExp
    ? selector.source === by.source
    : typeof selector === 'string' && by.test(selector);
}

function definitely(selectors: Selector[]): Evaluated {
  return { always: new Set(selectors), sometimes: new Set(selectors) };
}

function allOf(parts: Evaluated[]): Evaluated {
  return {
    always: new Set(parts.flatMap((part) => [...part.always])),
    sometimes: new Set(parts.flatMap((part) => [...part.sometimes])),
  };
}

function anyOf(parts: Evaluated[]): Evaluated {
  const { always, sometimes } = allOf(parts);
  const inEach = (selector: Selector): boolean =>
    parts.every((part) => part.always.has(selector) || part.always.has(EVERY));
  return { always: new Set([...always].filter(inEach)), sometimes };
}

function keysEvaluatedBy({ objects }: Subschema): Selector[] {
  if (!objects) return [];
  if (objects.rest) return [EVERY];
  return [...objects.properties.keys(), ...objects.patterns.map(([pattern]) => pattern)];
}

function itemsEvaluatedBy({ arrays, place }: Subschema): Selector[] {
  if (!arrays) return [];
  if (arrays.rest) return [EVERY];
  const positions: Selector[] = [...arrays.positions.keys()];
  if (!arrays.contains || place.resource.version < 2020) return positions;
  return [...positions, arrays.contains.schema.isEmpty ? EVERY : CONTAINED];
}

function otherKeys(selectors: Selector[], rest: Subschema): ObjectRules {
  const rules = new ObjectRules();
  const anything = new Subschema(rest.place);
  for (const key of selectors) if (typeof key === 'string') rules.properties.set(key, anything);
  rules.patterns = selectors.filter((it) => it instanceof RegExp).map((it) => [it, anything]);
  rules.rest = rest;
  return rules;
}

function otherItems(positions: Selector[], rest: Subschema): ArrayRules {
  const rules = new ArrayRules();
  rules.positions = positions.map(() => new Subschema(rest.place));
  rules.rest = rest;
  return rules;
}
