import { checkOptions, checkArgument } from '../../core/arguments';
import { InvalidSchemaError } from '../../core/errors';
import { CHECKER, isNode, type SchemaNode } from '../../core/node';
import type { ScopedOptions } from '../../core/protocol';
import { SCOPED_OPTIONS } from '../../core/scoped-options';
import { structureOf } from '../../core/structure';
import type { Infer, PresenceOf, Template } from '../../types/infer';
import type { InputUnder } from '../../types/input';
import type { WaitsOf, WaitsUnder } from '../../types/waits';
import { defineHelper } from '../kit/define-helper';
import { helper } from '../kit/helper';
import { labelled } from '../kit/labelled';
import { scopeWith } from '../kit/scope';
import { ScopedSchema } from './scoped';

function scoped<Node extends SchemaNode>(
  name: string,
  shown: unknown[],
  options: ScopedOptions,
  template: unknown,
): Node {
  if (isNode(template) && CHECKER in template && structureOf(template).options) {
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
    return labelled(new ScopedSchema(node, changes), name, shown.length ? [printed, node] : [node]);
  });
}

function usingHelper<const O extends ScopedOptions, const T extends Template>(
  options: O,
  template: T,
): SchemaNode<Infer<T>, InputUnder<T, O>, PresenceOf<T>, WaitsUnder<T, O>> {
  checkArgument(options, 'Using: options', 'a hash', options);
  checkOptions('Using', options, SCOPED_OPTIONS);
  return scoped('Using', [options], options, template);
}

/** `T` and all below it under other options. Definitions are added to the surrounding ones. */
export const Using = /* @__PURE__ */ defineHelper('Using', 2, usingHelper);

function castHelper<const T extends Template>(
  template: T,
): SchemaNode<Infer<T>, InputUnder<T, { cast: true }>, PresenceOf<T>, WaitsOf<T>> {
  return scoped('Cast', [], { cast: true }, template);
}

/** Short for `Using({ cast: true }, T)`. */
export const Cast = /* @__PURE__ */ defineHelper('Cast', 1, castHelper);
