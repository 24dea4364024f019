// A compiled schema does not remember its literals. So where one is involved, a hash or a list of
// values is recognised as a named schema by being written in just the same way.

import type { JSONSchema } from '../../core/json-writer';
import { isLarge } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import { peersIn, structureOf, structuresFrom } from '../../core/structure';
import { isArray, isObject } from '../../values/kinds';
import { append } from '../../values/lists';
import type { NamingWriter, Sighting, Twins } from './naming-writer';
import { hasOnly, isEmpty, type Resolve } from './subschemas';

/** The name of each node that was written out, though one named schema says the same. */
export function lookalikesIn(writer: NamingWriter): Map<SchemaNode, string> {
  const { resolve } = writer.definitions;
  const byOutline = new Map<string, string[]>();
  for (const [name, { schema }] of writer.named) {
    const outline = outlineOf(behind(schema!, resolve));
    if (outline) append(byOutline, outline, name);
  }

  const nameFor = (node: SchemaNode, { schema, scoped, rootOf }: Sighting): string | undefined => {
    const isLike = (name: string): boolean =>
      areAlike(schema, writer.named.get(name)!.schema, resolve);
    if (rootOf !== undefined && (scoped || isLarge(node)) && isLike(rootOf)) return rootOf;
    const names = (byOutline.get(outlineOf(behind(schema, resolve))) ?? []).filter(isLike);
    const [name] = names;
    if (names.length !== 1 || name === rootOf) return undefined;
    const root = writer.catalogue.roots.get(name)!;
    // A part that is all there is to say of the whole must not refer to the whole.
    if (structuresFrom([root], peersIn).has(node)) return undefined;
    return scoped || structureOf(root).options ? name : undefined;
  };

  const found = new Map<SchemaNode, string>();
  for (const [node, sighting] of writer.sightings) {
    // The node of a type, such as `String`, serves every template.
    const name = structureOf(node).type ? undefined : nameFor(node, sighting);
    if (name !== undefined) found.set(node, name);
  }
  return found;
}

/** Each import brings its own copy of the definitions that it shares with others. */
export function twinsIn({ namesakes, named, definitions }: NamingWriter): Twins {
  const twins = new Map<string, Set<SchemaNode>>();
  for (const { name, node } of namesakes) twins.set(name, (twins.get(name) ?? new Set()).add(node));
  for (const { name, node, schema } of namesakes) {
    if (!areAlike(schema, named.get(name)!.schema, definitions.resolve))
      twins.get(name)!.delete(node);
  }
  return twins;
}

/** A text that alike schemas share. It is empty for those too plain to be recognised. */
function outlineOf({ properties, enum: values, anyOf, oneOf, allOf }: JSONSchema): string {
  if (isObject(properties) && !isEmpty(properties)) return JSON.stringify(Object.keys(properties));
  if (values) return JSON.stringify(values);
  const parts = anyOf ?? oneOf ?? allOf;
  return isArray(parts) ? `${parts.length} parts` : '';
}

/** The schema at the end of any bare references. */
function behind(schema: JSONSchema, resolve: Resolve): JSONSchema {
  const target = hasOnly(schema, '$ref') ? resolve(schema.$ref) : undefined;
  return target ? behind(target, resolve) : schema;
}

/** Whether two schemas are the same, wherever their references lead. */
function areAlike(first: unknown, second: unknown, resolve: Resolve): boolean {
  const assumed = new Map<object, Set<object>>();
  const same = (left: unknown, right: unknown): boolean => {
    if (!isObject(left) || !isObject(right)) return left === right;
    const [a, b] = [behind(left, resolve), behind(right, resolve)];
    if (a === b || assumed.get(a)?.has(b)) return true;
    assumed.set(a, (assumed.get(a) ?? new Set<object>()).add(b));
    const keys = Object.keys(a);
    return (
      isArray(a) === isArray(b) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => Object.hasOwn(b, key) && same(part(a, key), part(b, key)))
    );
  };
  const part = (schema: JSONSchema, key: string): unknown =>
    (key === '$ref' && resolve(schema.$ref)) || schema[key];
  return same(first, second);
}
