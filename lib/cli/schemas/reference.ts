import { existsSync, statSync } from 'node:fs';
import { A_FOLDER, Unreadable } from '../input/file';

/** The operand SCHEMA. */
export interface SchemaArg {
  readonly path: string;
  /** What follows `#`: the name of an export, or a JSON Pointer. */
  readonly fragment: string;
  readonly isModule: boolean;
}

/** Wraps a template, since a promise would mistake one with a key named `then` for a thenable. */
export interface Loaded {
  readonly template: unknown;
}

export function parseReference(operand: string): SchemaArg {
  // A path may have a # of its own.
  const marks = Array.from(operand.matchAll(/#|$/g), ({ index }) => index);
  const end = marks.filter((index) => existsSync(operand.slice(0, index))).at(-1) ?? marks[0];
  const path = operand.slice(0, end);
  return { path, fragment: operand.slice(end + 1), isModule: isModulePath(path) };
}

export function isModulePath(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path);
}

/** The size of an ordinary file. It throws for anything else, since a device might never end. */
export function sizeOfFile(path: string): number {
  let stats;
  try {
    stats = statSync(path);
  } catch (error) {
    throw new Unreadable(path, error as Error);
  }
  if (stats.isFile()) return stats.size;
  throw new Unreadable(path, stats.isDirectory() ? A_FOLDER : 'it is no ordinary file');
}
