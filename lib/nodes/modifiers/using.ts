import { checkOptions, demand } from '../../core/arguments';
import { InvalidSchemaError } from '../../core/errors';
import { isNode, type SchemaNode } from '../../core/node';
import type { CompileContext, ScopedOptions, Settings } from '../../core/protocol';
import { SCOPED_OPTIONS } from '../../core/scoped-options';
import type { Infer, PresenceOf, Template } from '../../types/infer';
import type { InputUnder } from '../../types/input';
import { helper } from '../kit/helper';
import { labelled } from '../kit/labelled';
import { Wrapper } from '../kit/wrapper';

/** The context with some options changed. Equal options give the same one, so recursion closes. */
export function scopeWith(context: CompileContext, changes: ScopedOptions): CompileContext {
  const definitions = { ...context.options.definitions, ...changes.definitions };
  const options = { ...context.options, ...changes, definitions };
  return context.scopes.find((scope) => sameScope(scope.options, options)) ?? context.fork(options);
}

function sameScope(a: Settings, b: Settings): boolean {
  const names = Object.keys(a.definitions);
  return (
    a.cast === b.cast &&
    a.extraKeys === b.extraKeys &&
    a.indifferentAccess === b.indifferentAccess &&
    names.length === Object.keys(b.definitions).length &&
    names.every((name) => Object.is(a.definitions[name], b.definitions[name]))
  );
}

function scoped<Node extends SchemaNode>(
  name: string,
  shown: unknown[],
  options: ScopedOptions,
  template: unknown,
): Node {
  if (isNode(template) && 'compiled' in template) {
    throw new InvalidSchemaError(
      `${name} can do nothing to a compiled schema, which keeps its own options; give it the template, or give compile the options`,
    );
  }
  return helper(name, [...shown, template], (context) => {
    context.watch(options);
    if (options.definitions) context.watch(options.definitions);
    const changes = checkOptions(name, options, SCOPED_OPTIONS);
    const node = scopeWith(context, changes).compile(template);
    const printed = changes.definitions
      ? { ...changes, definitions: { ...changes.definitions } }
      : changes;
    return labelled(new Wrapper(node), name, shown.length ? [printed, node] : [node]);
  });
}

/** `T` and all below it under other options. Definitions are added to the surrounding ones. */
export function Using<const O extends ScopedOptions, const T extends Template>(
  options: O,
  template: T,
): SchemaNode<Infer<T>, InputUnder<T, O>, PresenceOf<T>> {
  demand(options, 'Using: options', 'a hash', options);
  checkOptions('Using', options, SCOPED_OPTIONS);
  return scoped('Using', [options], options, template);
}

/** Short for `Using({ cast: true }, T)`. */
export function Cast<const T extends Template>(
  template: T,
): SchemaNode<Infer<T>, InputUnder<T, { cast: true }>, PresenceOf<T>> {
  return scoped('Cast', [], { cast: true }, template);
}
