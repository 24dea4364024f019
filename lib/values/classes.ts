import {
  builtInAncestor,
  builtInName,
  isArray,
  isDate,
  isMap,
  isObject,
  isPlain,
  isSet,
} from './kinds';

export type Test = (value: unknown) => boolean;

const TESTS: Record<string, Test | undefined> = {
  String: (value) => typeof value === 'string',
  Number: Number.isFinite,
  Boolean: (value) => typeof value === 'boolean',
  BigInt: (value) => typeof value === 'bigint',
  Symbol: (value) => typeof value === 'symbol',
  Function: (value) => typeof value === 'function',
  Object: () => true,
  Array: isArray,
  Date: isDate,
  Map: isMap,
  Set: isSet,
};

/** `instanceof`, but a built-in class takes instances from any realm. */
export function instanceTest(type: CallableFunction, name = builtInName(type)): Test {
  return (value) =>
    value instanceof type || (!!name && isObject(value) && !!builtInAncestor(value, name));
}

/** What a class means as a template. `name` is its `builtInName`. */
export function classTest(type: CallableFunction, name: string | undefined): Test {
  return (name && TESTS[name]) || instanceTest(type, name);
}

/**
 * Whether a function that has a prototype is surely a class, and not a predicate. Only a class has a
 * fixed prototype, or one with members or a parent of its own.
 */
export function isClass(candidate: CallableFunction): boolean {
  const { prototype } = candidate;
  return (
    !Object.getOwnPropertyDescriptor(candidate, 'prototype')?.writable ||
    Reflect.ownKeys(prototype).some((key) => key !== 'constructor') ||
    !isPlain(prototype)
  );
}

/** Whether a value is an object of a class, which a plain copy of it would not be. */
export function isInstance(value: unknown): boolean {
  return isObject(value) && !isPlain(value) && Object.getPrototypeOf(value) !== Array.prototype;
}
