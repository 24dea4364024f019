import type { SchemaNode } from './node';
import type { Fields } from './structure';

export type JSONSchema = Record<string, unknown>;

/** What `jsonSchema` writes with. The conventions live here, so only exporters load them. */
export interface JSONWriter {
  readonly io: 'input' | 'output';
  /** Counts the parts so far that JSON Schema cannot express, and that became `{}`. */
  losses: number;
  /** Counts the parts so far whose output, as JSON, differs from their input. */
  reshapes: number;
  /** The schema of a child. `key` says where it stands, for errors. */
  of(node: SchemaNode, key?: unknown): JSONSchema;
  /** The same for a child whose verdict is used, but not its output. */
  ofInput(node: SchemaNode, key?: unknown): JSONSchema;
  /** For what cannot be expressed: it throws, or gives `{}` under `unrepresentable: 'any'`. */
  refuse(what: unknown, why?: string): JSONSchema;
  /** `String`, `Number`, `Array` and the like, by name. */
  type(name: string | undefined, node: SchemaNode): JSONSchema;
  /** Whatever is deeply equal to one of the values. */
  values(values: Iterable<unknown>): JSONSchema;
  /** Whatever the Set has. */
  members(members: ReadonlySet<unknown>): JSONSchema;
  pattern(regex: RegExp): JSONSchema;
  hash(fields: Fields): JSONSchema;
  anyOf(nodes: readonly SchemaNode[]): JSONSchema;
  /** What the schema accepts, or `null`. */
  orNull(schema: JSONSchema): JSONSchema;
  /** Exactly one of the nodes. */
  oneOf(nodes: readonly SchemaNode[]): JSONSchema;
  not(node: SchemaNode): JSONSchema;
  when(condition: SchemaNode, met: SchemaNode, otherwise: SchemaNode): JSONSchema;
  /** Parts that each get the output of the one before. */
  allOf(nodes: readonly SchemaNode[]): JSONSchema;
  /** The schema of a node under `cast`, which describes a number as a number and not as text. */
  cast(node: SchemaNode): JSONSchema;
  /** The schema of a child, and each value as JSON that matches it, or else as `undefined`. */
  sampled(node: SchemaNode, values: readonly unknown[]): [JSONSchema, unknown[]];
  /** The schema that another library exports, given its `~standard`. */
  foreign(standard: object, node: SchemaNode): JSONSchema;
  /** A `$ref` to the node, which is written once. */
  reference(node: SchemaNode, name?: string): JSONSchema;
}
