import { isArray, isPlain } from '../../values/kinds';
import { isBlank } from '../../values/text';

/** An example with a letter for each blank string, which a form would take for absent. */
export function withoutBlanks(example: unknown): unknown {
  if (isArray(example)) return example.map(withoutBlanks);
  if (!isPlain(example)) return isBlank(example) ? 'a' : example;
  return Object.fromEntries(
    Object.entries(example).map(([key, item]) => [key, withoutBlanks(item)]),
  );
}
