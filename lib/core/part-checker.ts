import type { SchemaNode } from './node';
import type { CodeWriter } from './protocol';
import type { Walk, Walkable } from './walk';

/** Lets an explaining walk skip the parts of a value that generated code finds to match. */
export interface PartChecker {
  /** Evaluates a part, unless generated code says that it matches. */
  evaluate(node: Walkable, value: unknown, walk: Walk): unknown;
  /**
   * Runs generated code over a container, which hands each failing part to its node. It gives what
   * the container's `evaluate` would, or `undefined` if generated code cannot be used.
   */
  explainParts(node: Walkable, container: object, walk: Walk): unknown;
  /** Like `walk.evaluate`, for a part that is already known to fail. */
  evaluateFailing(node: Walkable, part: unknown, key: unknown, walk: Walk): unknown;
}

/** Writes the code that explains the parts of one container `v` to the explaining walk `e`. */
export interface PartWriter {
  /** The statement that leaves `v` to its node, before anything has been reported. */
  readonly decline: string;
  /** The statements that follow once `v` is known to be such a container. */
  readonly enter: string;
  /** A test of whether the part `x` is left to explain. A container's own code explains it at once. */
  fails(node: SchemaNode, key: string): string;
  /** A statement that uses `e`, which is then at the container's location. */
  withWalk(statement: string): string;
}

export type EmitExplanation = (code: CodeWriter, parts: PartWriter) => string;
