import { escape } from '../print/text';
import { builtInName, isFunction, type Hash } from '../values/kinds';

export function quote(text: string): string {
  const inside = JSON.stringify(text).slice(1, -1);
  if (text.includes("'") && !text.includes('"')) return `"${escape(inside)}"`;
  const requoted = inside.replace(/\\.|'/g, (found) =>
    found === "'" ? "\\'" : found === '\\"' ? '"' : found,
  );
  return `'${escape(requoted)}'`;
}

/** Only a registered or a well-known symbol can be written as source. */
function symbolSource(symbol: symbol): string | undefined {
  const key = Symbol.keyFor(symbol);
  if (key !== undefined) return `Symbol.for(${quote(key)})`;
  const name = symbol.description?.replace('Symbol.', '') ?? '';
  return (Symbol as unknown as Hash)[name] === symbol ? `Symbol.${name}` : undefined;
}

export function isGlobalClass(name: string): boolean {
  const found = /^[A-Z]\w*$/.test(name) && (globalThis as Hash)[name];
  return isFunction(found) && !!found.prototype;
}

/** The source of a function, or of a primitive other than a string, where it has one. */
export function wordFor(value: unknown): string | undefined {
  if (typeof value === 'symbol') return symbolSource(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (!isFunction(value)) return Object.is(value, -0) ? '-0' : `${value}`;
  const name = builtInName(value);
  return name && isGlobalClass(name) ? name : undefined;
}

export function keySource(key: PropertyKey): string | undefined {
  if (typeof key === 'symbol') {
    const symbol = symbolSource(key);
    return symbol && `[${symbol}]`;
  }
  const text = `${key}`;
  // Any other spelling would set the prototype.
  if (text === '__proto__') return `['__proto__']`;
  return /^([a-z_$][\w$]*|0|[1-9]\d{0,8})$/i.test(text) ? text : quote(text);
}

/** A literal, unless it would hold a character that is not safe to show or to save. */
export function regexLiteral({ source, flags }: RegExp): string | undefined {
  return escape(source) === source && !/\p{Surrogate}/u.test(source)
    ? `/${source}/${flags}`
    : undefined;
}
