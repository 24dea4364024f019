export type Hash = Record<PropertyKey, unknown>;

export const { isArray } = Array as { isArray: (value: unknown) => value is unknown[] };

export function isObject(value: unknown): value is Hash {
  return typeof value === 'object' && value !== null;
}

export function isFunction(value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function';
}

/** What `action` returns, or `undefined` where it throws. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** The name of one of the platform's classes, from whichever realm. */
export function builtInName(candidate: unknown): string | undefined {
  if (!isFunction(candidate)) return undefined;
  // Fake timers put a class with another name in Date's place.
  if (candidate === (Date as unknown)) return 'Date';
  return (globalThis as Hash)[candidate.name] === candidate
    ? candidate.name
    : /^function (\w+)\(\) {\s*\[native/.exec(Function.prototype.toString.call(candidate))?.[1];
}

/** The nearest built-in class that an object inherits from, or the nearest of a given name. */
export function builtInAncestor(value: object, wanted?: string): string | undefined {
  for (let link = value; (link = Object.getPrototypeOf(link));) {
    const name = builtInName(link.constructor);
    if (wanted ? name === wanted : name && name !== 'Object') return name;
  }
  return undefined;
}

/** What messages call a value: 'String', 'null', 'Hash', 'Array', 'Date', 'Map' and so on. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined) return `${value}`;
  if (isFunction(value)) return 'Function';
  if (!isObject(value)) return value.constructor.name;
  if (isArray(value)) return 'Array';
  const ordinary =
    value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]';
  return (!ordinary && builtInAncestor(value)) || 'Hash';
}

export function isHash(value: unknown): value is Hash {
  return (
    isObject(value) && !isArray(value) && (value.constructor === Object || kindOf(value) === 'Hash')
  );
}

/** An object literal or a null-prototype object, from whichever realm. */
export function isPlain(value: unknown): value is Hash {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** Reading `size` throws for an object that only borrows the prototype. */
function isCollection(value: unknown, kind: string): boolean {
  return kindOf(value) === kind && !!attempt(() => (value as Set<unknown>).size >= 0);
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return isCollection(value, 'Map');
}

export function isSet(value: unknown): value is Set<unknown> {
  return isCollection(value, 'Set');
}

/** A Date's time. `NaN` for an invalid Date and for everything else. */
export function timeOf(value: unknown): number {
  return (kindOf(value) === 'Date' ? attempt(() => (value as Date).getTime()) : NaN) ?? NaN;
}

export function isDate(value: unknown): value is Date {
  return !Number.isNaN(timeOf(value));
}
