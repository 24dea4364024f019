import type { SchemaNode } from './node';
import type { Limits } from './walk';

/** Gives a literal its meaning, or returns `undefined` to leave it to the next rule. */
export type Rule = (literal: unknown, context: CompileContext) => SchemaNode | undefined;

/** The options that `Using` can change for a part of a template. */
export interface ScopedOptions {
  /** `true`: a key is its text. `'case'`: `userId`, `user_id` and `User-Id` are one key too. */
  readonly indifferentAccess?: boolean | 'case';
  /** What to do with keys that the template does not declare. Default: `'reject'`. */
  readonly extraKeys?: 'reject' | 'allow' | 'strip';
  /** Read strings as the numbers, booleans, bigints and Dates that the template wants. */
  readonly cast?: boolean;
  /** The templates that `Ref` names. */
  readonly definitions?: Readonly<Record<string, unknown>>;
}

export interface Options extends ScopedOptions, Partial<Limits> {
  /** Tried in order, before the built-in rules. */
  readonly rules?: readonly Rule[];
  /** `false` never touches `new Function`. */
  readonly generateCode?: boolean;
}

export type Settings = Required<Options>;

/** What rules and containers get from the compiler. */
export interface CompileContext {
  readonly options: Settings;
  /** The keys that lead to the template in hand. */
  readonly place: unknown[];
  /** Every context of this compilation, one for each set of options. */
  readonly scopes: CompileContext[];
  /** Compiles a child. `key` says where it stands, for errors. */
  compile(template: unknown, key?: unknown): SchemaNode;
  /** Compiles a template that stands at `place`, after the rest has been compiled. */
  compileFrom(template: unknown, place: unknown[]): SchemaNode;
  /** Runs a check once the recursive parts of the template are all in place. */
  afterwards(check: () => void): void;
  /** Declares that the contents of a changeable object were read, so that a `Validator` notices. */
  watch(container: object): void;
  /** A context of the same compilation under other options. */
  fork(options: Settings): CompileContext;
  /** Throws an `InvalidSchemaError` that names the place. */
  fail(problem: string): never;
}

/** What `emit` writes with. Nothing but its results and fixed text belongs in generated code. */
export interface CodeWriter {
  readonly limits: Limits;
  /** Whether any node so far has an output of its own. Final once the code runs. */
  readonly converts: boolean;
  /** The check can end in nothing but a verdict, so its tests may come in any order. */
  readonly plain: boolean;
  /** A statement for a container's routine, before it looks inside: it counts the depth. */
  readonly enter: string;
  /** An expression for any value at all. */
  constant(value: unknown): string;
  /** An expression that is true where the variable `value` matches the node. */
  check(node: SchemaNode, value: string): string;
  /** The same, by way of the interpreter. `converts` is for a node that knows better than its weight. */
  interpret(node: SchemaNode, value: string, converts?: boolean): string;
  /** The same, with costly results kept for the length of one check. */
  share(node: SchemaNode, value: string): string;
  /** A call to the node's own routine, whose statements see `v` and return false on a mismatch. */
  routine(node: SchemaNode, value: string, statements: () => string): string;
}

export type JSONSchema = Record<string, unknown>;

/** The declared keys of a hash, and what becomes of others. */
export interface Fields {
  readonly keys: readonly unknown[];
  readonly nodes: readonly SchemaNode[];
  readonly extraKeys: Settings['extraKeys'];
}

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
  values(values: Iterable<unknown>): JSONSchema;
  pattern(regex: RegExp): JSONSchema;
  hash(fields: Fields): JSONSchema;
  anyOf(nodes: readonly SchemaNode[]): JSONSchema;
  /** Parts that each get the output of the one before. */
  allOf(nodes: readonly SchemaNode[]): JSONSchema;
  /** The canonical spelling of a node under `cast`. */
  cast(node: SchemaNode): JSONSchema;
  /** A `$ref` to the node, which is written once. */
  reference(node: SchemaNode, name?: string): JSONSchema;
}

/** What `example` makes values with. */
export interface ExampleMaker {
  /** An example of a child, which throws where there is none. */
  of(node: SchemaNode, key?: unknown): unknown;
  /** Runs `make` for a place some keys further down. */
  at(keys: readonly unknown[], make: () => unknown): unknown;
  /** An example of each child that has one. */
  ofAny(nodes: readonly SchemaNode[], key?: unknown): unknown[];
  /** An example of the first child that has one. */
  ofFirst(nodes: readonly SchemaNode[]): unknown;
  /** An example of a node that is the conjunction of `parts`. */
  ofAll(node: SchemaNode, parts: readonly SchemaNode[]): unknown;
  /** Up to `count` different values that match the node, starting from one that does. */
  variations(node: SchemaNode, example: unknown, count: number): unknown[];
  accepts(node: SchemaNode, value: unknown): boolean;
  /** The first of the candidates that matches the node, or else a common value that does. */
  pick(node: SchemaNode, candidates?: Iterable<unknown>): unknown;
  entries(fields: Fields): [PropertyKey, unknown][];
}
