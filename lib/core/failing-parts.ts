import type { SchemaNode } from './node';
import type { CodeWriter } from './protocol';
import type { Walk, Walkable } from './walk';

/** A part of a container that generated code has found wrong. */
export interface FailingPart {
  /** Its position among the fields or elements. -1 comes last, and stands for keys to refuse. */
  readonly index: number;
  readonly item: unknown;
  /** Its own wrong parts, where those were found on the way. */
  readonly within: readonly FailingPart[] | undefined;
}

/** Lets a walk that explains pass over the parts of a value that generated code finds right. */
export interface PartChecker {
  evaluate(node: Walkable, value: unknown, walk: Walk): unknown;
  /** The wrong parts of a container, if it has a sieve and that may be used. */
  findFailingParts(
    node: Walkable,
    container: object,
    walk: Walk,
  ): readonly FailingPart[] | undefined;
  /** Like `walk.evaluate`, for a part that a sieve has found wrong. */
  evaluateFailing(node: Walkable, part: FailingPart, key: unknown, walk: Walk): unknown;
}

/** Writes the statements that check the part `x` at a position, and note it if it is wrong. */
export type EmitPartCheck = (node: SchemaNode, position: string, alsoWrong?: string) => string;

/**
 * Writes the statements that look at each part of a container `v`, and collect the wrong ones in `o`.
 * They run `wrongAsAWhole` where there are no parts to look at.
 */
export type EmitPartSearch = (
  code: CodeWriter,
  checkPart: EmitPartCheck,
  rejectWhole: string,
) => string;
