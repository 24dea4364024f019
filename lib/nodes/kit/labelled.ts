import type { SchemaNode } from '../../core/node';
import type { Print } from '../../print/print';
import { printHelper } from './helper';

/** Makes a newly built node print as the call that it stands for. */
export function labelled(node: SchemaNode, name: string, args: readonly unknown[]): SchemaNode {
  node.source = (print: Print): string => printHelper(print, name, ...args);
  return node;
}
