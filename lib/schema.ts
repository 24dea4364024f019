import { checkerFor } from './compiler/checker-for';
import { settingsFrom } from './compiler/options';
import { learnChildren, measureOfUserNode } from './compiler/user-nodes';
import type { Measure } from './core/measure';
import { CHECKER, SchemaNode, type Presence } from './core/node';
import type { Checker } from './engine/checker';
import type { Comparison } from './engine/comparison';
import { entryPointsOf, type ParseResult } from './entry-points';
import { standardPropertiesOf, type StandardProperties } from './standard-schema';

/**
 * A template that is ready to check values. `compile` returns one, and a subclass is a node type of
 * your own. `matches`, `parse` and the like are bound, so they can be passed as callbacks.
 * @example const id: Schema<number> = compile(Integer); [1, 1.5].filter(id.matches); // => [1]
 */
export abstract class Schema<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
  Waits extends boolean = boolean,
> extends SchemaNode<Output, Input, KeyPresence, Waits> {
  /**
   * Whether the value matches. It is a type guard for the schema's input type.
   * @example compile({ id: Number }).matches({ id: 'seven' }); // => false
   */
  declare readonly matches: (value: unknown) => value is Input;
  /**
   * Checks a value, and returns an object with `valid()`, `failureMessage` and `mismatches`.
   * @example compile({ id: Number }).compare({ id: 'seven' }).mismatches[0].path; // => '/id'
   */
  declare readonly compare: (value: unknown) => Comparison;
  /**
   * Returns the output, with defaults, casts and transforms applied, or throws a `ValidationError`.
   * The input is never changed.
   * @example compile({ page: Default(Number, 1) }).parse({}); // => { page: 1 }
   */
  declare readonly parse: (value: unknown) => Output;
  /**
   * Like `parse`, but returns `{ success: true, data }` or `{ success: false, mismatches }`.
   * @example compile(Number).safeParse(7); // => { success: true, data: 7 }
   */
  declare readonly safeParse: (value: unknown) => ParseResult<Output>;
  /**
   * Like `parse`, but returns a promise, and awaits the rules of `RefineAsync`.
   * @example await compile(RefineAsync(Number, async (id) => id > 0)).parseAsync(7); // => 7
   */
  declare readonly parseAsync: (value: unknown) => Promise<Output>;
  /**
   * Like `safeParse`, but returns a promise, and awaits the rules of `RefineAsync`.
   * @example await compile(Number).safeParseAsync(7); // => { success: true, data: 7 }
   */
  declare readonly safeParseAsync: (value: unknown) => Promise<ParseResult<Output>>;

  /** A subclass passes nothing, and is compiled under the default options at first use. */
  constructor(checker?: Checker) {
    super();
    let known = checker;
    const ready = (): Checker => (known ??= checkerFor(this, settingsFrom(undefined)));
    // A subclass from before the asynchronous entry points may have methods of those names.
    const { parseAsync, safeParseAsync } = this as Partial<Schema>;
    Object.assign(this, entryPointsOf(ready, checker), { [CHECKER]: ready });
    if (parseAsync) Object.assign(this, { parseAsync });
    if (safeParseAsync) Object.assign(this, { safeParseAsync });
  }

  /**
   * The Standard Schema interface, through which frameworks and form libraries use the schema.
   * @example compile(Number)['~standard'].validate(7); // => { value: 7 }
   */
  get '~standard'(): StandardProperties<Output, Input, Waits> {
    const ready = checkerSource(this);
    if (!standards.has(ready)) standards.set(ready, standardPropertiesOf(this, ready));
    return standards.get(ready) as StandardProperties<Output, Input, Waits>;
  }

  /** @internal */
  get '~measure'(): Measure {
    return measureOfUserNode(this);
  }

  /** @internal */
  '~learn'(children: readonly SchemaNode[]): void {
    learnChildren(this, children);
  }
}

/** Any schema whose output is `Output`, whatever its input is. */
export type SchemaOf<Output> = Schema<Output, unknown>;

const standards = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The function that gives a schema's checker. Unlike a private field, it works behind a Proxy. */
export function checkerSource(schema: SchemaNode): () => Checker {
  return (schema as unknown as Record<typeof CHECKER, () => Checker>)[CHECKER];
}
