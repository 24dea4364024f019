import type { Mismatch } from '../core/mismatch';
import { keyText } from '../print/pointer';
import { writeKey } from '../values/keys';
import { checkMismatches } from './arguments';
import { keyByKey } from './by-key';

export interface ErrorTree {
  messages: string[];
  children: Record<string, ErrorTree>;
}

/**
 * Arranges the messages in a tree that follows the data. Each level has `messages` and `children`.
 * @example errorTree(new Validator({}, { id: Number }, { messages: en }).mismatches).children.id.messages; // => ['Required']
 */
export function errorTree(mismatches: readonly Mismatch[]): ErrorTree {
  checkMismatches('errorTree', mismatches);
  const root: ErrorTree = { messages: [], children: {} };
  for (const { location, message } of keyByKey(mismatches)) {
    location.map(keyText).reduce(childOf, root).messages.push(message);
  }
  return root;
}

function childOf({ children }: ErrorTree, key: string): ErrorTree {
  if (!Object.hasOwn(children, key)) writeKey(children, key, { messages: [], children: {} });
  return children[key];
}
