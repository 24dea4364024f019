import type { SchemaNode } from './node';
import type { Fields } from './structure';

export type JSONSchema = Record<string, unknown>;

/** What `jsonSchema` writes with. The conventions live here, so only exporters load them. */
export interface JSONWriter {
  readonly io: 'input' | 'output';
  /** Counts the parts so far that could not be said, and became `{}`. */
  losses: number;
  /** Counts the parts so far whose output is other JSON than their input. */
  reshapes: number;
  /** The schema of a child. `key` says where it stands, for errors. */
  of(node: SchemaNode, key?: unknown): JSONSchema;
  /** The same for a child that is only asked, and whose output is not used. */
  ofInput(node: SchemaNode, key?: unknown): JSONSchema;
  /** For what cannot be said: it throws, or gives `{}` under `unrepresentable: 'any'`. */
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
  /** The canonical spelling of a node under `cast`. */
  cast(node: SchemaNode): JSONSchema;
  /** The schema of a child, and each of its inputs as a sample of that, or else `undefined`. */
  sampled(node: SchemaNode, values: readonly unknown[]): [JSONSchema, unknown[]];
  /** What another library's schema says of itself, given its `~standard`. */
  foreign(standard: object, node: SchemaNode): JSONSchema;
  /** A `$ref` to the node, which is written once. */
  reference(node: SchemaNode, name?: string): JSONSchema;
}
