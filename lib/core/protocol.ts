import type { Limits } from './findings';
import type { Messages } from './mismatch';
import type { SchemaNode } from './node';
import type { Fields } from './structure';

/** Gives a literal its meaning, or returns `undefined` to leave it to the next rule. */
export type Rule = (literal: unknown, context: CompileContext) => SchemaNode | undefined;

export type ExtraKeys = 'reject' | 'allow' | 'strip';

/** The options that `Using` can change for a part of a template. */
export interface ScopedOptions {
  /**
   * `true` compares keys by their text, so `'id'` and `Symbol('id')` are one key, and a Map passes
   * for an object. Under `'case'`, `userId`, `user_id` and `User-Id` are one key too. Default:
   * `false`.
   */
  readonly indifferentAccess?: boolean | 'case' | undefined;
  /**
   * Keys that the template does not declare are a mismatch under `'reject'`, the default. `'allow'`
   * keeps them in the output, and `'strip'` leaves them out.
   */
  readonly extraKeys?: ExtraKeys | undefined;
  /** `true` reads strings as the numbers, booleans, bigints and Dates that the template expects. */
  readonly cast?: boolean | undefined;
  /** @internal Within a `Form`, where `null` and `[]` are what a field that was left blank gives. */
  readonly inForm?: boolean | undefined;
  /** The templates that `Ref` names. */
  readonly definitions?: Readonly<Record<string, unknown>> | undefined;
}

export interface Options extends ScopedOptions {
  /**
   * Functions that give further literals a meaning. They are tried in order, before the built-in
   * ones.
   */
  readonly rules?: readonly Rule[] | undefined;
  /**
   * By default a schema that is used often generates code for speed. `false` never calls
   * `new Function`, and `'eager'` calls it only within `compile`, as Cloudflare Workers require.
   */
  readonly generateCode?: boolean | 'eager' | undefined;
  /** How many levels of nested data a check may descend through. Default: 512. */
  readonly maxDepth?: number | undefined;
  /** The most mismatches to collect. Default: 100. */
  readonly maxMismatches?: number | undefined;
  /** `false` keeps values out of mismatches and their messages. */
  readonly showValues?: boolean | undefined;
  /** A table of messages by mismatch code, such as `en` from `hashema/messages`. */
  readonly messages?: Messages | undefined;
}

/** Options whose type is inferred. The second part types the functions of a table written in place. */
export type Given<O> = O & Pick<Options, 'messages'>;

/** The options, complete. */
export type Settings = Limits & {
  readonly [Name in Exclude<keyof Options, keyof Limits>]-?: Exclude<Options[Name], undefined>;
};

/** What rules and containers get from the compiler. */
export interface CompileContext {
  /** It passes for `Required<Options>`, but `messages` is `undefined` where none were given. */
  readonly options: Settings & Required<Pick<Options, 'messages'>>;
  /** The keys that lead to the template that is being compiled. */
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

/**
 * What `emit` writes with. Nothing but its results and fixed text belongs in generated code.
 * `value` and `output` are the names of variables. Without `output`, only a verdict is wanted.
 */
export interface CodeWriter {
  readonly limits: Limits;
  /** @deprecated Ask `canConvert` about a node. */
  readonly converts: boolean;
  /** No data can be too deep for the check, so its tests may come in any order. */
  readonly plain: boolean;
  /** Casts and stripped keys are being counted, for a choice among alternatives. */
  readonly counting: boolean;
  /** Within a `Both`: a container in which nothing changes is returned, not copied. */
  readonly preserving: boolean;
  /** A statement for a container's routine, before it looks inside: it counts the depth. */
  readonly enter: string;
  /** An expression for the number of containers above the value. */
  readonly depth: string;
  /** An expression for the object that has the counts `casts` and `strips`. */
  readonly tally: string;

  /** An expression for any value at all. */
  constant(value: unknown): string;
  /** The name of a new variable of the current routine. */
  variable(): string;
  /** Whether a node's output can differ from its input. */
  canConvert(node: SchemaNode): boolean;

  /** An expression that is true where `value` matches the node, and then sets `output`. */
  check(node: SchemaNode, value: string, output?: string): string;
  /** The same for a node that works on the output. `result` is the variable that holds it. */
  evaluate(node: SchemaNode, value: string): { test: string; result: string };
  /** The verdict of a child whose output is not used, so that its casts do not count. */
  ask(node: SchemaNode, value: string): string;
  /** An expression that is true, and sets `output` to what `expression` gives. */
  give(output: string | undefined, expression: string): string;
  /** An expression for what a function of the user's gives, or `INVALID` where it throws. */
  call(node: SchemaNode, action: (value: unknown) => unknown, value: string): string;
  /** What `write` writes, under other modes. */
  under(modes: { counting?: boolean; preserving?: boolean }, write: () => string): string;

  /** Like `check`, by way of the node's `evaluate`. */
  callOut(node: SchemaNode, value: string, output?: string): string;
  /** @deprecated Use `callOut`. */
  interpret(node: SchemaNode, value: string, converts?: boolean): string;
  /** Like `callOut`, for a node that can only have code once it has run. `emit` is called again then. */
  postpone(node: SchemaNode, value: string, output?: string): string;
  /** Like `check`, but costly results are cached during one check. */
  share(node: SchemaNode, value: string, output?: string): string;
  /** The ways out of a routine that gives an output, or of one that gives a verdict. */
  exits(building: boolean): Exits;
  /** A call to the node's own routine. Its statements see `v`, which matches if they run out. */
  routine(
    node: SchemaNode,
    value: string,
    statements: (exits: Exits) => string,
    output?: string,
  ): string;
}

/** The ways out of a routine. */
export interface Exits {
  /** Whether an output is wanted. */
  readonly building: boolean;
  /** The statement for a mismatch. */
  readonly reject: string;
  /** The statement for a match whose output is what `expression` gives. */
  accept(expression: string): string;
  /** The statement that ends with the verdict and the output of a test that `write` writes. */
  with(write: (output: string | undefined) => string): string;
}

/** What happens to an undeclared key: the node that its value must match, or else an option. */
export type ExtraKeyPolicy = SchemaNode | ExtraKeys;

export type { JSONSchema, JSONWriter } from './json-writer';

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
