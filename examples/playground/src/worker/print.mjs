// Writes an output as JavaScript, since JSON would hide that it has a Date, a Set or a bigint.

const WIDTH = 60;
const MAX_DEPTH = 100;

const keyText = (key) => (/^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key));

/** The parts on one line where they fit, and else one to a line. */
function list(open, parts, close, depth) {
  if (!parts.length) return open.trim() + close.trim();
  const line = `${open}${parts.join(', ')}${close}`;
  const indent = '  '.repeat(depth);
  if (indent.length + line.length <= WIDTH && !line.includes('\n')) return line;
  const lines = parts.map((part) => `${indent}  ${part},\n`);
  return `${open.trim()}\n${lines.join('')}${indent}${close.trim()}`;
}

function printObject(value, ancestors) {
  if (value instanceof Date) return `new Date(${JSON.stringify(value)})`;
  if (value instanceof URL) return `new URL(${JSON.stringify(value)})`;
  if (value instanceof RegExp) return String(value);
  const depth = ancestors.length;
  const inner = [...ancestors, value];
  const child = (part) => print(part, inner);
  if (Array.isArray(value)) return list('[', Array.from(value, child), ']', depth);
  if (value instanceof Set) return list('new Set([', Array.from(value, child), '])', depth);
  if (value instanceof Map) return list('new Map([', Array.from(value, child), '])', depth);
  const className = Object.getPrototypeOf(value)?.constructor?.name ?? 'Object';
  const parts = Object.entries(value).map(([key, part]) => `${keyText(key)}: ${child(part)}`);
  return list(className === 'Object' ? '{ ' : `${className} { `, parts, ' }', depth);
}

export function print(value, ancestors = []) {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[Function]';
  if (typeof value !== 'object' || value === null) return String(value);
  if (ancestors.includes(value)) return '[Circular]';
  return ancestors.length < MAX_DEPTH ? printObject(value, ancestors) : '…';
}
