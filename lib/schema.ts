import { checkerFor } from './compiler/checker-for';
import { settingsFrom } from './compiler/options';
import { ValidationError } from './core/errors';
import { INVALID } from './core/invalid';
import { SchemaNode, type Presence } from './core/node';
import type { Checker } from './engine/checker';
import { Comparison } from './engine/comparison';
import { standardPropertiesOf, type ParseResult, type StandardProperties } from './standard-schema';

/**
 * A template that is ready to check values. `compile` returns one, and a subclass is a node type of
 * one's own. The entry points are bound, so `rows.filter(schema.matches)` works.
 */
export abstract class Schema<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
> extends SchemaNode<Output, Input, KeyPresence> {
  #checker: Checker | undefined;
  #standard?: StandardProperties<Output, Input>;

  /** A subclass passes nothing, and is compiled under the default options at first use. */
  constructor(checker?: Checker) {
    super();
    this.#checker = checker;
    this.matches = (value): value is Input => (checker ?? this.#ready()).matches(value);
    const { evaluate } = this;
    if (evaluate === SchemaNode.prototype.evaluate) return;
    this.converts = true;
    // As with `check`, a subclass may reject a value and leave the reporting to us.
    this.evaluate = function (value, walk): unknown {
      const { failures } = walk;
      const output = evaluate.call(this, value, walk);
      return output === INVALID && walk.failures === failures ? walk.fail(this, value) : output;
    };
  }

  #ready(): Checker {
    return (this.#checker ??= checkerFor(this, settingsFrom(undefined)));
  }

  declare readonly matches: (value: unknown) => value is Input;

  readonly compare = (value: unknown): Comparison => new Comparison(this.#ready(), value);

  readonly safeParse = (value: unknown): ParseResult<Output> => {
    const checker = this.#ready();
    const data = checker.convert(value);
    return data === INVALID
      ? { success: false, mismatches: checker.explain(value).mismatches }
      : { success: true, data: data as Output };
  };

  /** The output, or it throws a `ValidationError`. */
  readonly parse = (value: unknown): Output => {
    const checker = this.#ready();
    const data = checker.convert(value);
    if (data === INVALID) throw new ValidationError(checker.explain(value).mismatches);
    return data as Output;
  };

  get '~standard'(): StandardProperties<Output, Input> {
    return (this.#standard ??= standardPropertiesOf(this, this.safeParse));
  }
}
