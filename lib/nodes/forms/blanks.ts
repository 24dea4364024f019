// What a field that was sent blank gives. Under `clearBlanks` that is its template's empty value.

import { ABSENT } from '../../values/keys';
import { isArray, isObject } from '../../values/kinds';
import type { ExpectedField, ExpectedShape } from './expected-shape';
import { Group } from './group';
import { isHashOfNames, isUntouched } from './inputs';
import type { ReadOptions } from './options';

/**
 * The result of reading nothing but blanks. Mostly that counts as absent. `value` is what to use
 * where it does not: a cleared field, or a list whose blank elements keep their positions.
 */
export class Blank {
  constructor(readonly value: unknown = ABSENT) {}
}

export const BLANK = /* @__PURE__ */ new Blank();

/** The value of a key that was sent with nothing but blanks, or `ABSENT`. */
export function valueForBlank(
  { value }: Blank,
  given: unknown,
  shape: ExpectedShape,
  field: ExpectedField | undefined,
  { clearBlanks }: ReadOptions,
): unknown {
  if (isArray(value)) return value;
  const cleared = clearBlanks ? clearedValue(given, shape, value) : ABSENT;
  // A required hash is there in any case, and keeps what was read for it.
  return cleared === ABSENT && field?.required && !shape.nullable ? value : cleared;
}

/** It is `ABSENT` if the key cannot be cleared. `read` is its hash, if fields in that were cleared. */
function clearedValue(given: unknown, shape: ExpectedShape, read: unknown): unknown {
  if (given === undefined || isFile(given)) return ABSENT;
  const empty = emptyValue(given, shape);
  // A browser sends a file input that nobody has touched as a blank.
  if (empty !== ABSENT && !shape.takesFiles) return empty;
  const isComplete =
    shape.kind !== 'list' &&
    isObject(read) &&
    shape.declared.every(({ key, required }) => !required || (key as string) in read);
  return isComplete ? read : ABSENT;
}

function emptyValue(given: unknown, shape: ExpectedShape): unknown {
  if (shape.kind === 'list') return shape.nullable ? null : shape.positions.length ? ABSENT : [];
  const sent = keysSentIn(given);
  // A hash is cleared as a whole if every field was sent blank. Checkboxes send nothing when empty.
  const isSent = ({ key, shape }: ExpectedField): boolean =>
    shape.lastValueWins || shape.kind === 'list' || sent!.includes(key);
  const isWhole = !sent || (shape.declared.every(isSent) && !shape.mayBeDictionary);
  return shape.nullable && isWhole ? null : ABSENT;
}

function isFile(given: unknown): boolean {
  return isObject(given) && isUntouched(given);
}

function keysSentIn(given: unknown): unknown[] | undefined {
  if (given instanceof Group) return given.members && [...given.members.keys()];
  return isHashOfNames(given) ? Object.keys(given) : undefined;
}
