import { checkerFor } from '../compiler/checker-for';
import { settingsFrom } from '../compiler/options';
import { expressionOf, isNode, type SchemaNode } from '../core/node';
import { callOf, isCall, type Call } from '../print/call';
import { print } from '../print/print';
import { isGlobalClass } from './literals';

/** The templates that the package exports as they are, and not as functions. */
export const EXPORTED_TYPES: readonly string[] = ['Anything', 'Filled', 'Hash', 'Integer'];

/** What a node is written as: a bare name, or a literal, a call or another node. */
export type Spelling = { readonly word: string } | { readonly value: unknown };

export function compiled(template: unknown): SchemaNode {
  return checkerFor(template, settingsFrom(undefined)).root;
}

/** A foreign schema has no spelling, nor has a node type of the user's, whatever it prints as. */
export function spellingOf(node: SchemaNode): Spelling | undefined {
  if ('safeParse' in node) {
    const root = compiled(node);
    return 'safeParse' in root ? undefined : { value: root };
  }
  const value = expressionOf(node);
  if (value !== undefined) return { value: isCall(value) ? withoutDefinitions(value) : value };
  const text = print(node);
  return EXPORTED_TYPES.includes(text) || isGlobalClass(text) ? { word: text } : undefined;
}

/** Definitions become constants, which leaves `Using` its other options, if any. */
function withoutDefinitions(call: Call): unknown {
  if (call.name !== 'Using' || !isNode(call.args[1])) return call;
  const [given, template] = call.args;
  const options = Object.entries(given as object).filter(([name]) => name !== 'definitions');
  return options.length ? callOf('Using', [Object.fromEntries(options), template]) : template;
}
