import { print } from '../print/print';

const LONG_SOURCE = 80;

const sources = new WeakMap<object, string>();

/** A node as source text, printed once. `written` is what to print, if that is not the node itself. */
export function sourceOf(node: object, written: unknown = node): string {
  let source = sources.get(node);
  if (source !== undefined) return source;
  source = print(written);
  // Descriptions must not crowd out what the template allows.
  if (source.length > LONG_SOURCE) source = print(written, undefined, true);
  sources.set(node, source);
  return source;
}
