import { checkArgument, checkOptions } from '../../core/arguments';
import { InvalidSchemaError } from '../../core/errors';
import { CHECKER, isNode, type SchemaNode } from '../../core/node';
import type { CompileContext, ScopedOptions } from '../../core/protocol';
import { SCOPED_OPTIONS } from '../../core/scoped-options';
import { structureOf } from '../../core/structure';
import type { Call } from '../../print/call';
import type { Infer, PresenceOf, Template } from '../../types/infer';
import type { InputUnder } from '../../types/input';
import type { WaitsUnder } from '../../types/waits';
import { getOrCreate } from '../../values/collections';
import { defineHelper } from '../kit/define-helper';
import { helper, recordCall, wrapperCall } from '../kit/helper';
import { scopeWith } from '../kit/scope';
import { ScopedSchema } from './scoped';

/** `callFor` gives the call as it is written, for some options and a template or its node. */
function scoped<Node extends SchemaNode>(
  options: ScopedOptions,
  template: unknown,
  callFor: (options: ScopedOptions, inner: unknown) => Call,
): Node {
  const call = callFor(options, template);
  const { name } = call;
  if (isNode(template) && CHECKER in template && structureOf(template).options) {
    throw new InvalidSchemaError(
      `${name} can do nothing to a compiled schema, which keeps its own options; give it the template, or give compile the options`,
    );
  }
  return helper(call, (context) => {
    const { scope, changes } = scopeFor(name, options, context);
    const node = scope.compile(template);
    return recordCall(new ScopedSchema(node, changes), callFor(changes, node));
  });
}

interface OpenedScope {
  readonly scope: CompileContext;
  /** The options that are set, safe from later changes. */
  readonly changes: ScopedOptions;
}

/** A thousand imported templates may share a thousand definitions, so those are copied only once. */
const scopes = /* @__PURE__ */ new WeakMap<CompileContext, Map<ScopedOptions, OpenedScope>>();

function scopeFor(name: string, options: ScopedOptions, context: CompileContext): OpenedScope {
  if (!scopes.has(context)) scopes.set(context, new Map());
  return getOrCreate(scopes.get(context)!, options, () => {
    context.watch(options);
    if (options.definitions) context.watch(options.definitions);
    const given = checkOptions(name, options, SCOPED_OPTIONS);
    const changes = given.definitions ? { ...given, definitions: { ...given.definitions } } : given;
    return { scope: scopeWith(context, changes), changes };
  });
}

/**
 * Sets `extraKeys`, `cast`, `indifferentAccess` or `definitions` for a part of a template.
 * Definitions are added to the surrounding ones.
 * @example compile(Using({ extraKeys: 'strip' }, { a: Number })).parse({ a: 1, b: 2 }); // => { a: 1 }
 */
function usingHelper<const O extends ScopedOptions, const T extends Template>(
  options: O,
  template: T,
): SchemaNode<Infer<T>, InputUnder<T, O>, PresenceOf<T>, WaitsUnder<T, O>> {
  checkArgument(options, 'Using: options', 'a hash', options);
  checkOptions('Using', options, SCOPED_OPTIONS);
  return scoped(options, template, (given, inner) =>
    wrapperCall(Using, 'options', [given, inner], 1),
  );
}

export const Using = /* @__PURE__ */ defineHelper('Using', 2, usingHelper);

/**
 * Turns on `cast` for a part of a template, so that strings are read as the numbers, booleans,
 * bigints and Dates that it expects.
 * @example compile({ port: Cast(Integer) }).parse({ port: '8080' }); // => { port: 8080 }
 */
function castHelper<const T extends Template>(
  template: T,
): SchemaNode<
  Infer<T>,
  InputUnder<T, { cast: true }>,
  PresenceOf<T>,
  WaitsUnder<T, { cast: true }>
> {
  return scoped({ cast: true }, template, (_, inner) => wrapperCall(Cast, 'options', [inner]));
}

export const Cast = /* @__PURE__ */ defineHelper('Cast', 1, castHelper);
