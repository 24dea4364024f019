import { ownKeys } from '../values/keys';
import {
  attempt,
  builtInName,
  isFunction,
  isObject,
  isPlain,
  kindOf,
  type Hash,
} from '../values/kinds';
import { isCall } from './call';
import { clip, escape, isSimple } from './text';

/** Marks schema nodes. It is registered, so that copies of the package know each other's. */
export const NODE: unique symbol = Symbol.for('hashema.node');

/** Node's console asks an object for its text under this key. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** Well short of the call stack's end. */
const MAX_NESTING = 1000;

/** Prints a value, a template or a node as source text. */
export type Print = (value: unknown) => string;

/**
 * Source text for a value, a template or a node: one line, within `limit`. It never throws.
 * `withoutNotes` leaves out `Describe` and the like, and prints only the templates within.
 */
export function print(root: unknown, limit = 600, withoutNotes = false): string {
  return isObject(root) || isFunction(root)
    ? printStructure(root, limit, withoutNotes)
    : clip(printPrimitive(root, limit), limit);
}

function printStructure(root: unknown, limit: number, withoutNotes: boolean): string {
  const open = new Set();
  let room = limit;

  const list = <Item>(items: Iterable<Item>, each: (item: Item) => string): string => {
    let text = '';
    for (const item of items) {
      if (text) text += ', ';
      if (room < 0) return `${text}…`;
      text += each(item);
    }
    return text;
  };

  const printObject = (value: Hash): string => {
    if (value[NODE]) return (value.source as (print: Print) => string)(show);
    if (isCall(value)) {
      const { name, args, wrapper } = value;
      const isLeftOut = withoutNotes && wrapper?.role === 'notes';
      return isLeftOut ? show(args[wrapper.position]) : `${name}(${list(args, show)})`;
    }
    const kind = kindOf(value);
    if (kind === 'Hash') {
      const fields = list(ownKeys(value), (key) => `${printKey(key, show)}: ${show(value[key])}`);
      const { constructor } = value;
      return `${isPlain(value) ? '' : `${constructor.name} `}{${fields && ` ${fields} `}}`;
    }
    if (/^(Map|Set|\w*Array)$/.test(kind)) {
      const items = `[${list(value as unknown as unknown[], show)}]`;
      return kind === 'Array' ? items : `new ${kind}(${items})`;
    }
    if (kind === 'Date') return `new Date(${show((value as unknown as Date).toJSON() ?? NaN)})`;
    return kind === 'RegExp' ? `${value}` : `[${/Error$|URL/.test(kind) ? value : kind}]`;
  };

  const show: Print = (value) => {
    if (room < 0 || open.size > MAX_NESTING) return '…';
    if (open.has(value)) return '[Circular]';
    const before = room--;
    open.add(value);
    const text =
      attempt(() =>
        isObject(value)
          ? printObject(value)
          : isFunction(value)
            ? printFunction(value)
            : printPrimitive(value, limit),
      ) ?? '[unprintable]';
    open.delete(value);
    room = before - text.length - 2;
    return text;
  };

  return clip(escape(clip(show(root), limit)), limit);
}

function printPrimitive(value: unknown, limit: number): string {
  if (typeof value === 'string')
    return isSimple(value) ? `"${value}"` : escape(JSON.stringify(value.slice(0, limit)));
  if (typeof value === 'symbol') return escape(String(value));
  return typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : `${value}`;
}

function printFunction(value: () => unknown): string {
  const name = builtInName(value) ?? value.name;
  return value.prototype && /^[A-Z]/.test(name) ? name : `[Function ${name || 'anonymous'}]`;
}

function printKey(key: PropertyKey, show: Print): string {
  if (typeof key !== 'string' || key === '__proto__') return `[${show(key)}]`;
  return key.length < 100 && /^[a-z_$][\w$]*$/i.test(key) ? key : show(key);
}
