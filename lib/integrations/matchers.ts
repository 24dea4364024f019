import { compile, type InferInput, type Options, type Template } from '../index';
import { failureText } from './failure';
import { standInFor, type AsymmetricMatcher } from './stand-in';

export type { AsymmetricMatcher };

/** The part of a matcher's `this` that the runners share. */
interface MatcherContext {
  utils?: { printReceived(value: unknown): string };
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
}

/** For `expect.extend`. Passes where the value matches the template. */
export function toConformToSchema(
  this: MatcherContext | void,
  received: unknown,
  template: Template,
  options?: Options,
): MatcherResult {
  const schema = compile(template, options);
  const comparison = schema.compare(received);
  const showValues = options?.showValues !== false;
  return {
    pass: comparison.valid(),
    message: () => failureText({ schema, comparison, showValues, color: usesColor(this) }),
  };
}

/** The runner has weighed its flags, the environment and the terminal, and its own output tells. */
function usesColor(context: MatcherContext | void): boolean {
  return !!context?.utils?.printReceived(0).includes('\x1b');
}

/**
 * Stands for any value that matches the template, in `toEqual`, `toHaveBeenCalledWith` and the like.
 * Its type is the one that its place asks for, or else the template's.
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
  return standInFor(compile(args[0] as Template, args[1] as Options | undefined));
}
