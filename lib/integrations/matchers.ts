import { compile, report, type Options, type Template } from '../index';

/** The part of a matcher's `this` that Jest and Vitest share. */
interface MatcherContext {
  utils: { printReceived(value: unknown): string };
}

export interface MatcherResult {
  pass: boolean;
  message(): string;
}

export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
  toString(): string;
  toAsymmetricMatcher(): string;
}

/** A template may print to megabytes, which would bury the mismatches. */
const SHOWN = 5000;

function excerpt(text: string): string {
  return text.length > SHOWN ? `${text.slice(0, SHOWN)}…` : text;
}

export function toConformToSchema(
  this: MatcherContext,
  received: unknown,
  template: Template,
  options?: Options,
): MatcherResult {
  const schema = compile(template, options);
  const comparison = schema.compare(received);
  const pass = comparison.valid();
  const message = (): string => {
    const value =
      options?.showValues === false
        ? '(hidden by showValues: false)'
        : this.utils.printReceived(received);
    return [
      `expect(received)${pass ? '.not' : ''}.toConformToSchema(template)`,
      pass ? 'expected the value not to conform, but it does' : report(comparison.mismatches),
      ...(comparison.truncated ? ['… and more mismatches than maxMismatches'] : []),
      `Template: ${excerpt(String(schema))}\nReceived: ${excerpt(value)}`,
    ].join('\n\n');
  };
  return { pass, message };
}

/** Stands for any value that matches the template, in `toEqual`, `toHaveBeenCalledWith` and the like. */
export function anObjectConformingToSchema(
  template: Template,
  options?: Options,
): AsymmetricMatcher {
  const schema = compile(template, options);
  const describe = (): string => `anObjectConformingToSchema(${excerpt(String(schema))})`;
  const matcher = {
    // Both runners print an object with this mark by its own description.
    $$typeof: Symbol.for('jest.asymmetricMatcher'),
    asymmetricMatch: schema.matches,
    toString: describe,
    toAsymmetricMatcher: describe,
  };
  return matcher;
}
