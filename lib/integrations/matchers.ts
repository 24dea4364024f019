import { isNode } from '../core/node';
import {
  compile,
  structureOf,
  type InferInput,
  type Options,
  type Schema,
  type Template,
} from '../index';
import { failureText } from './failure';
import { asymmetricMatcherFor, type AsymmetricMatcher } from './asymmetric-matcher';

export type { AsymmetricMatcher };

/** The part of a matcher's `this` that the runners share. */
interface MatcherContext {
  utils?: { printReceived(value: unknown): string };
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
}

/**
 * The matcher to give to `expect.extend`. `expect(value).toConformToSchema(template, options)` then
 * passes if the value matches. The options are those of `compile`.
 * @example expect.extend({ toConformToSchema });
 */
export function toConformToSchema(
  this: MatcherContext | void,
  received: unknown,
  template: Template,
  options?: Options,
): MatcherResult {
  const schema = schemaOf(template, options);
  const comparison = schema.compare(received);
  const showValues = showsValues(schema);
  return {
    pass: comparison.valid(),
    message: () => failureText({ schema, comparison, showValues, color: usesColor(this) }),
  };
}

/** A compiled schema that hides values goes on doing so, unless the call says otherwise. */
function schemaOf(template: Template, options: Options | undefined): Schema {
  const schema = compile(template, options) as Schema;
  const inherits = options?.showValues === undefined && !showsValues(template);
  return inherits ? (compile(template, { ...options, showValues: false }) as Schema) : schema;
}

function showsValues(template: Template): boolean {
  const options: Options | undefined = isNode(template) ? structureOf(template).options : undefined;
  return options?.showValues !== false;
}

/** Follows the test runner's own choice, by looking for colour codes in what it prints. */
function usesColor(context: MatcherContext | void): boolean {
  return !!context?.utils?.printReceived(0).includes('\x1b');
}

/**
 * Stands for any value that matches the template, in `toEqual`, `toHaveBeenCalledWith` and the
 * like. It takes the options of `compile`, and has the type that its place asks for, or else the
 * template's.
 * @example expect([{ id: 1 }]).toEqual([anObjectConformingToSchema({ id: Number })]);
 */
export function anObjectConformingToSchema<const T extends Template, Wanted = InferInput<T>>(
  template: T,
  options?: Options,
): Wanted & AsymmetricMatcher;
export function anObjectConformingToSchema(
  this: MatcherContext | void,
  ...args: unknown[]
): AsymmetricMatcher | MatcherResult {
  // Given this whole module, `expect.extend` makes a matcher of this function too.
  if (this?.utils) return toConformToSchema.apply(this, args as [unknown, Template, Options?]);
  return asymmetricMatcherFor(schemaOf(args[0] as Template, args[1] as Options | undefined));
}
