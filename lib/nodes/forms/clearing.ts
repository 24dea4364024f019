// Under `clearBlanks`, sending a field blank empties it, where its template has an empty value.

import { ABSENT } from '../../values/keys';
import { isObject } from '../../values/kinds';
import type { ExpectedField, ExpectedShape } from './expected-shape';
import { Group } from './group';
import { isHashOfNames, isUntouched } from './inputs';

/**
 * The value of a key for which only blanks were sent, or `ABSENT` if it cannot be cleared. If it is a
 * hash in which some fields were cleared, `read` is that hash.
 */
export function clearedValue(given: unknown, shape: ExpectedShape, read: unknown): unknown {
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
