// A compiled schema does not keep its template literals. So where one is involved, a hash or a list
// of values is recognised as a named schema by comparing their JSON Schemas.

import type { JSONSchema } from '../../core/json-writer';
import { isLarge } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import { peersIn, structureOf, structuresFrom } from '../../core/structure';
import { isArray, isObject } from '../../values/kinds';
import { append } from '../../values/lists';
import type { NamingWriter, WrittenNode, Duplicates } from './naming-writer';
import { hasOnly, isEmpty, type Resolve } from './subschemas';

/** For each inlined node whose JSON Schema equals exactly one named schema's, that name. */
export function inferNames(writer: NamingWriter): Map<SchemaNode, string> {
  const { resolve } = writer.definitions;
  const candidates = new Map<string, string[]>();
  for (const [name, { schema }] of writer.named) {
    const fingerprint = fingerprintOf(deref(schema!, resolve));
    if (fingerprint) append(candidates, fingerprint, name);
  }

  const nameFor = (
    node: SchemaNode,
    { schema, scoped, rootOf }: WrittenNode,
  ): string | undefined => {
    const isLike = (name: string): boolean =>
      areAlike(schema, writer.named.get(name)!.schema, resolve);
    if (rootOf !== undefined && (scoped || isLarge(node)) && isLike(rootOf)) return rootOf;
    const names = (candidates.get(fingerprintOf(deref(schema, resolve))) ?? []).filter(isLike);
    const [name] = names;
    if (names.length !== 1 || name === rootOf) return undefined;
    const root = writer.templates.roots.get(name)!;
    // A node that checks the same value as the named root must not refer back to that root.
    if (structuresFrom([root], peersIn).has(node)) return undefined;
    return scoped || structureOf(root).options ? name : undefined;
  };

  const found = new Map<SchemaNode, string>();
  for (const [node, written] of writer.writtenNodes) {
    // The node of a type, such as `String`, serves every template.
    const name = structureOf(node).type ? undefined : nameFor(node, written);
    if (name !== undefined) found.set(node, name);
  }
  return found;
}

/** Each import brings its own copy of the definitions that it shares with others. */
export function findDuplicates({ sameNameRefs, named, definitions }: NamingWriter): Duplicates {
  const duplicates = new Map<string, Set<SchemaNode>>();
  for (const { name, node } of sameNameRefs)
    duplicates.set(name, (duplicates.get(name) ?? new Set()).add(node));
  for (const { name, node, schema } of sameNameRefs) {
    if (!areAlike(schema, named.get(name)!.schema, definitions.resolve))
      duplicates.get(name)!.delete(node);
  }
  return duplicates;
}

/** A text that equal schemas share. It is empty for those too simple to be recognised. */
function fingerprintOf({ properties, enum: values, anyOf, oneOf, allOf }: JSONSchema): string {
  if (isObject(properties) && !isEmpty(properties)) return JSON.stringify(Object.keys(properties));
  if (values) return JSON.stringify(values);
  const parts = anyOf ?? oneOf ?? allOf;
  return isArray(parts) ? `${parts.length} parts` : '';
}

/** The schema at the end of any bare references. */
function deref(schema: JSONSchema, resolve: Resolve): JSONSchema {
  const target = hasOnly(schema, '$ref') ? resolve(schema.$ref) : undefined;
  return target ? deref(target, resolve) : schema;
}

/** Whether two schemas are the same, wherever their references lead. */
function areAlike(first: unknown, second: unknown, resolve: Resolve): boolean {
  const assumed = new Map<object, Set<object>>();
  const same = (left: unknown, right: unknown): boolean => {
    if (!isObject(left) || !isObject(right)) return left === right;
    const [a, b] = [deref(left, resolve), deref(right, resolve)];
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
