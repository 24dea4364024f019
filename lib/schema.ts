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
 * A template that is ready to check values. `compile` returns one, and a subclass is a custom node
 * type. The entry points are bound, so `rows.filter(schema.matches)` works.
 */
export abstract class Schema<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
  Waits extends boolean = boolean,
> extends SchemaNode<Output, Input, KeyPresence, Waits> {
  declare readonly matches: (value: unknown) => value is Input;
  declare readonly compare: (value: unknown) => Comparison;
  /** The output, or it throws a `ValidationError`. */
  declare readonly parse: (value: unknown) => Output;
  declare readonly safeParse: (value: unknown) => ParseResult<Output>;
  /** Like `parse`, and waits for the rules of `RefineAsync`. */
  declare readonly parseAsync: (value: unknown) => Promise<Output>;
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
