// The option `defaults`.
import { acceptsAlone, checkerFor } from '../../../compiler/checker-for';
import { settingsFrom } from '../../../compiler/options';
import type { Template } from '../../../types/infer';
import { collect, reachable } from '../../../values/collections';
import { copy } from '../../../values/copy';
import { isJSON } from '../../../values/json';
import { isObject } from '../../../values/kinds';
import { NULL } from '../json-types';
import { conjunctsOf, keywordOf, type Subschema } from '../model';
import { childrenOf, neighboursOf, peersOf, someWithin } from '../neighbours';

export interface DefaultValue {
  readonly value: unknown;
  /** Whether it may stand in for a key that the schema requires. */
  readonly fillsRequired: boolean;
}

export class Defaults {
  /** The schemas within a condition or a branch. To relax `required` there would change which applies. */
  readonly #deciding: ReadonlySet<Subschema>;

  /** `templateOf` gives the template, without defaults, of a value that must match some schemas. */
  constructor(
    roots: readonly Subschema[],
    private readonly templateOf: (schemas: readonly Subschema[]) => Template,
  ) {
    const deciders = collect(reachable(roots, neighboursOf), decidersOf);
    this.#deciding = new Set(reachable(deciders, neighboursOf));
  }

  /** The nearest `default` of some schemas, if it matches them all. */
  of(schemas: readonly Subschema[]): DefaultValue | undefined {
    const value = collect(schemas, conjunctsOf)
      .map((schema) => keywordOf(schema, 'default'))
      .find((each) => each !== undefined);
    if (!isJSON(value) || (isObject(value) && isRecursive(schemas))) return undefined;
    const { root } = checkerFor(this.templateOf(schemas), settingsFrom(undefined));
    if (!acceptsAlone(root, value)) return undefined;
    return { value: copy(value), fillsRequired: !schemas.some((it) => this.#deciding.has(it)) };
  }
}

function decidersOf({ unions, conditions, not, arrays }: Subschema): Subschema[] {
  const choices = unions.filter(
    ({ branches }) => branches.filter((branch) => branch.types !== NULL).length > 1,
  );
  return collect(
    [
      collect(choices, (union) => union.branches),
      conditions.map(({ test }) => test),
      not,
      arrays?.contains?.schema,
    ],
    (group) => group,
  );
}

/** The default of such a schema would get that default within itself, without end. */
function isRecursive(schemas: readonly Subschema[]): boolean {
  const children = collect(reachable(schemas, peersOf), childrenOf);
  return someWithin(children, (each) => schemas.includes(each));
}
