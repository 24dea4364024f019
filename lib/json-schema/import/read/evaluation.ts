// Which keys or items the other keywords of a schema evaluate, and on what condition.
import { collect, getOrCreate, reachable } from '../../../values/collections';
import type { Types } from '../json-types';
import { synthesize, synthesizeUnion, type Subschema } from '../model';

export const EVERY = true;

/** Some keys or items: a name, a position, a pattern, the schema of `contains`, or all of them. */
export type Selector = string | number | RegExp | Subschema | typeof EVERY;

/** Whether something is evaluated: always, never, or where the value matches a schema. */
export type Guard = boolean | Subschema;

/** Keys and items are evaluated in the same way, but for this. */
export interface Container {
  readonly type: Types;
  readonly keyword: 'unevaluatedProperties' | 'unevaluatedItems';
  selectorsOf(schema: Subschema): Selector[];
}

export class Evaluation {
  /** The selectors of each schema whose evaluation may count, the root first. */
  readonly #selectors = new Map<Subschema, ReadonlySet<Selector>>();
  readonly #patterns = new Map<Subschema, RegExp[]>();
  readonly #guards = new Map<string, Guard>();

  constructor(
    private readonly root: Subschema,
    private readonly container: Container,
  ) {
    const bySource = new Map<string, RegExp>();
    const unique = (each: Selector): Selector =>
      each instanceof RegExp ? getOrCreate(bySource, each.source, () => each) : each;
    for (const schema of reachable([root], (each) => this.#contributorsTo(each))) {
      const own = this.#evaluatesAll(schema) ? [EVERY] : container.selectorsOf(schema);
      const selectors = (own as Selector[]).map(unique);
      this.#selectors.set(schema, new Set(selectors));
      this.#patterns.set(
        schema,
        selectors.filter((each) => each instanceof RegExp),
      );
    }
  }

  get selectors(): Selector[] {
    return [...new Set(collect([...this.#selectors.values()], (own) => [...own]))];
  }

  /** Selectors that the same schemas cover get the same object. */
  guardOf(selector: Selector): Guard {
    const schemas = [...this.#selectors.keys()];
    const covering = schemas.map((schema) => this.#covers(schema, selector));
    return getOrCreate(this.#guards, covering.map(Number).join(''), () => {
      const known = new Map<Subschema, Guard>();
      schemas.forEach((schema, index) => covering[index] && known.set(schema, true));
      return this.#guardWithin(this.root, known);
    });
  }

  /** A nested `unevaluated…` takes whatever is left. */
  #evaluatesAll(schema: Subschema): boolean {
    return schema !== this.root && !!schema[this.container.keyword];
  }

  #isLive = (schema: Subschema | undefined): schema is Subschema =>
    !!schema && !!(schema.types & this.container.type);

  /** What `not` evaluates never counts. */
  #contributorsTo(schema: Subschema): Subschema[] {
    if (this.#evaluatesAll(schema)) return [];
    const branches = collect(schema.unions, (union) => union.branches);
    const cases = collect(schema.conditions, (each) => [each.test, each.then, each.otherwise]);
    return [...schema.references, ...schema.all, ...branches, ...cases].filter(this.#isLive);
  }

  #covers(schema: Subschema, selector: Selector): boolean {
    const own = this.#selectors.get(schema)!;
    if (own.has(EVERY) || own.has(selector)) return true;
    const patterns = this.#patterns.get(schema)!;
    return typeof selector === 'string' && patterns.some((pattern) => pattern.test(selector));
  }

  /** The guard for a value that is known to match the schema. */
  #guardWithin(schema: Subschema | undefined, known: Map<Subschema, Guard>): Guard {
    if (!this.#isLive(schema)) return false;
    const within = (each?: Subschema): Guard => this.#guardWithin(each, known);
    return getOrCreate(known, schema, () =>
      some([
        ...[...schema.references, ...schema.all].map(within),
        ...schema.unions.map(({ branches }) =>
          byCase(branches.filter(this.#isLive).map((branch) => [branch, within(branch)])),
        ),
        ...schema.conditions.map(({ test, then, otherwise }) =>
          byCase([
            [test, some([within(test), within(then)])],
            [synthesize(test.place, { not: test }), within(otherwise)],
          ]),
        ),
      ]),
    );
  }
}

/** The guard where the value matches at least one of the cases, and each has a guard of its own. */
function byCase(cases: readonly (readonly [Subschema, Guard])[]): Guard {
  return cases.every(([, guard]) => guard === true) || some(cases.map((each) => both(...each)));
}

export function both(schema: Subschema, guard: Guard): Guard {
  if (typeof guard === 'boolean') return guard && schema;
  return synthesize(schema.place, { all: [schema, guard] });
}

export function some(guards: readonly Guard[]): Guard {
  if (guards.includes(true)) return true;
  const branches = [...new Set(guards.filter((guard) => typeof guard !== 'boolean'))];
  return branches.length > 0 && synthesizeUnion(branches[0].place, branches);
}
