// `unevaluatedProperties` and `unevaluatedItems`, where the data has no say in what is evaluated.
import { remembered } from '../collections';
import { ARRAY, OBJECT, type Types } from '../json-types';
import { ArrayRules, ObjectRules, Subschema } from '../model';

/** Some keys or items: a name, a position, a pattern, all of them, or those that `contains` finds. */
type Mark = string | number | RegExp | typeof EVERY | typeof CONTAINED;

const EVERY = true;
const CONTAINED = false;

/** What a schema evaluates of every value that matches, and what of some. */
interface Evaluated {
  readonly always: ReadonlySet<Mark>;
  readonly sometimes: ReadonlySet<Mark>;
}

/** Adds plain rules that say the same to each schema that has one of the keywords. */
export function spellOutUnevaluated(schemas: Iterable<Subschema>): void {
  const keys = new Survey('unevaluatedProperties', OBJECT, keysMarkedBy);
  const items = new Survey('unevaluatedItems', ARRAY, itemsMarkedBy);
  for (const schema of schemas) {
    if (!schema.unevaluatedProperties && !schema.unevaluatedItems) continue;
    const [keyMarks, itemMarks] = [keys.exemptIn(schema), items.exemptIn(schema)];
    const rules = new Subschema(schema.place);
    rules.objects = keyMarks && otherKeys(keyMarks, schema.unevaluatedProperties!);
    rules.arrays = itemMarks && otherItems(itemMarks, schema.unevaluatedItems!);
    schema.all = [...schema.all, rules];
  }
}

/** Finds out what schemas evaluate, of either keys or items. */
class Survey {
  readonly #known = new Map<Subschema, Evaluated>();

  constructor(
    private readonly keyword: 'unevaluatedProperties' | 'unevaluatedItems',
    private readonly type: Types,
    private readonly marksOf: (schema: Subschema) => Mark[],
  ) {}

  /** What the schema's keyword leaves alone. Nothing where it has no effect. */
  exemptIn(schema: Subschema): Mark[] | undefined {
    const rest = schema[this.keyword];
    if (!rest || !(schema.types & this.type)) return undefined;
    const { always, sometimes } = this.#beside(schema);
    if (always.has(EVERY) || rest.isEmpty) return undefined;
    const marks = [...always];
    const covered = (mark: Mark): boolean =>
      always.has(mark) || marks.some((by) => covers(by, mark));
    if (always.has(CONTAINED) || ![...sometimes].every(covered))
      schema.place.child(this.keyword).fail('what counts as evaluated depends on the data');
    return marks;
  }

  #of(schema: Subschema | undefined): Evaluated {
    if (!schema || !(schema.types & this.type)) return surely([]);
    if (schema[this.keyword]) return surely([EVERY]);
    return remembered(this.#known, schema, () => this.#beside(schema));
  }

  /** What the schema's other keywords evaluate. */
  #beside(schema: Subschema): Evaluated {
    const of = (each?: Subschema): Evaluated => this.#of(each);
    const live = (branch: Subschema): boolean => !!(branch.types & this.type);
    return allOf([
      surely(this.marksOf(schema)),
      ...schema.references.map(of),
      ...schema.all.map(of),
      ...schema.choices.map(({ branches }) => anyOf(branches.filter(live).map(of))),
      ...schema.conditions.map(({ test, then, otherwise }) =>
        anyOf([allOf([of(test), of(then)]), of(otherwise)]),
      ),
    ]);
  }
}

function covers(by: Mark, mark: Mark): boolean {
  if (!(by instanceof RegExp)) return false;
  return mark instanceof RegExp
    ? mark.source === by.source
    : typeof mark === 'string' && by.test(mark);
}

function surely(marks: Mark[]): Evaluated {
  return { always: new Set(marks), sometimes: new Set(marks) };
}

function allOf(parts: Evaluated[]): Evaluated {
  return {
    always: new Set(parts.flatMap((part) => [...part.always])),
    sometimes: new Set(parts.flatMap((part) => [...part.sometimes])),
  };
}

function anyOf(parts: Evaluated[]): Evaluated {
  const { always, sometimes } = allOf(parts);
  const inEach = (mark: Mark): boolean =>
    parts.every((part) => part.always.has(mark) || part.always.has(EVERY));
  return { always: new Set([...always].filter(inEach)), sometimes };
}

function keysMarkedBy({ objects }: Subschema): Mark[] {
  if (!objects) return [];
  if (objects.rest) return [EVERY];
  return [...objects.properties.keys(), ...objects.patterns.map(([pattern]) => pattern)];
}

function itemsMarkedBy({ arrays, place }: Subschema): Mark[] {
  if (!arrays) return [];
  if (arrays.rest) return [EVERY];
  const positions: Mark[] = [...arrays.positions.keys()];
  if (!arrays.contains || place.resource.version < 2020) return positions;
  return [...positions, arrays.contains.schema.isEmpty ? EVERY : CONTAINED];
}

function otherKeys(marks: Mark[], rest: Subschema): ObjectRules {
  const rules = new ObjectRules();
  const anything = new Subschema(rest.place);
  for (const mark of marks) if (typeof mark === 'string') rules.properties.set(mark, anything);
  rules.patterns = marks.filter((mark) => mark instanceof RegExp).map((mark) => [mark, anything]);
  rules.rest = rest;
  return rules;
}

function otherItems(positions: Mark[], rest: Subschema): ArrayRules {
  const rules = new ArrayRules();
  rules.positions = positions.map(() => new Subschema(rest.place));
  rules.rest = rest;
  return rules;
}
