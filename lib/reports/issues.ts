import { keyText } from '../print/pointer';
import { isPropertyKey } from '../values/keys';

export interface StandardIssue {
  readonly message: string;
  readonly path: readonly PropertyKey[];
}

/** An issue as Standard Schema has it. The keys of a Map can be anything, and become text. */
export function standardIssue(location: readonly unknown[], message: string): StandardIssue {
  if (location.every(isPropertyKey)) return { message, path: location };
  return { message, path: location.map((key) => (isPropertyKey(key) ? key : keyText(key))) };
}
