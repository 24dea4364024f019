import type { SchemaNode } from './node';
import type { CodeWriter } from './protocol';
import type { Walk, Walkable } from './walk';

/** A field or an element that generated code has found not to match. */
export interface FailingPart {
  /** Its position among the fields or elements. -1 comes last, and stands for extra keys. */
  readonly index: number;
  readonly item: unknown;
  /** Its own failing parts, if the same pass found them. */
  readonly within: readonly FailingPart[] | undefined;
}

/** Lets an explaining walk skip the parts of a value that generated code finds to match. */
export interface PartChecker {
  /** Evaluates a part, unless generated code says that it matches. */
  evaluate(node: Walkable, value: unknown, walk: Walk): unknown;
  /** The failing parts of a container, or `undefined` if generated code cannot be used for it. */
  findFailingParts(
    node: Walkable,
    container: object,
    walk: Walk,
  ): readonly FailingPart[] | undefined;
  /** Like `walk.evaluate`, for a part that is already known to fail. */
  evaluateFailing(node: Walkable, part: FailingPart, key: unknown, walk: Walk): unknown;
}

/** Writes the statements that check the part `x` at a position, and collect it if it fails. */
export type EmitPartCheck = (node: SchemaNode, position: string, alsoFails?: string) => string;

/**
 * Writes the statements that check each part of a container `v`, and collect the failing ones in
 * `o`. They run `rejectWhole` if `v` is no such container.
 */
export type EmitPartSearch = (
  code: CodeWriter,
  checkPart: EmitPartCheck,
  rejectWhole: string,
) => string;
