import type { Mismatch } from '../core/mismatch';
import { keyText } from '../print/pointer';
import { writeKey } from '../values/keys';
import { checkMismatches } from './arguments';
import { keyByKey } from './by-key';

export interface ErrorTree {
  messages: string[];
  children: Record<string, ErrorTree>;
}

/** The messages in a tree that is shaped like the data's wrong parts. */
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
