import { INVALID } from '../core/invalid';
import type { Presence, SchemaNode } from '../core/node';
import type { Given } from '../core/protocol';
import type { ParseResult } from '../entry-points';
import { helperCall } from '../nodes/kit/helper';
import type { StandardProperties, StandardResult } from '../standard-schema';
import type { Infer, PresenceOf, Template } from '../types/infer';
import type { InputUnder } from '../types/input';
import type { WaitsUnder } from '../types/waits';
import { collect } from '../values/collections';
import { check } from './check';
import { compileRoot } from './compiler';
import { Helper } from './helper';
import { issuesOf, mismatchOf } from './mismatches';
import { wrap, type Node } from './node';
import { settingsFrom, type Options, type Settings } from './options';
import { standardIssueOf, ValidationError } from './validation-error';

/** A template that is ready to check values. Its functions are bound, so they can be passed on. */
export interface Schema<
  Output = unknown,
  Input = Output,
  KeyPresence extends Presence = Presence,
  Waits extends boolean = boolean,
> extends SchemaNode<Output, Input, KeyPresence, Waits> {
  /** Whether the value matches. It is a type guard for the schema's input type. */
  matches(this: void, value: unknown): value is Input;
  /** Returns the output, with defaults, casts and transforms applied, or throws a `ValidationError`. */
  parse(this: void, value: unknown): Output;
  /** Like `parse`, but returns `{ success: true, data }` or `{ success: false, mismatches }`. */
  safeParse(this: void, value: unknown): ParseResult<Output>;
  /** The Standard Schema interface, through which form libraries use the schema. */
  readonly '~standard': Omit<StandardProperties<Output, Input, Waits>, 'jsonSchema'>;
}

/** Any schema whose output is `Output`, whatever its input is. */
export type SchemaOf<Output> = Schema<Output, unknown>;

/** The schema of a template under some options. */
export type SchemaFor<T, O = object> = {
  schema: Schema<Infer<T>, InputUnder<T, O>, PresenceOf<T>, WaitsUnder<T, O>>;
}['schema'];

/**
 * An immutable schema, which later changes to the template do not reach. The options are
 * `extraKeys`, `cast`, `messages`, `showValues`, `maxDepth` and `maxMismatches`.
 * @example compile({ page: Number }, { cast: true }).parse({ page: '2' }); // => { page: 2 }
 */
export function compile<const T extends Template, const O extends Options = object>(
  template: T,
  options?: Given<O>,
): SchemaFor<T, O>;
export function compile(template: unknown, given?: Options): object {
  const options = settingsFrom(given);
  const root = compileRoot(template, options);

  const matches = (value: unknown): boolean =>
    check(root, value, options, false).output !== INVALID;

  const safeParse = (value: unknown): ParseResult<unknown> => {
    const { output, findings } = check(root, value, options);
    if (output !== INVALID) return { success: true, data: output };
    return { success: false, mismatches: findings.map((each) => mismatchOf(each, options)) };
  };

  const parse = (value: unknown): unknown => {
    const result = safeParse(value);
    if (result.success) return result.data;
    throw new ValidationError(result.mismatches, options.messages);
  };

  const validate = (value: unknown): StandardResult<unknown> => {
    const { output, findings } = check(root, value, options);
    if (output !== INVALID) return { value: output };
    return { issues: collect(findings, (each) => issuesOf(each, options)).map(standardIssueOf) };
  };

  const schema = new Helper(root.template, (context) => embedded(root, options, context.options));
  // These are not enumerable, or a hash into which it is spread would pass for a schema.
  Object.defineProperties(schema, {
    '~standard': { value: { version: 1, vendor: 'hashema', validate } },
    '~options': { value: options },
  });
  return Object.freeze(Object.assign(schema, { matches, parse, safeParse }));
}

/** Inside another template a schema keeps its own `extraKeys` and `cast`, and prints those that differ. */
function embedded(root: Node, own: Settings, outer: Settings): Node {
  const differing = (['extraKeys', 'cast'] as const).filter((name) => own[name] !== outer[name]);
  const options = Object.fromEntries(differing.map((name) => [name, own[name]]));
  return wrap(root, {
    template: differing.length ? helperCall('Using', options, root.template) : root.template,
    transparent: true,
    hasCastOption: own.cast,
    converts: own.cast,
  });
}
