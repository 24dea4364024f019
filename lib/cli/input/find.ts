import { lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { attempt } from '../failure';
import { isFolder, STANDARD_INPUT, Unreadable } from './file';

/** A file that an operand stands for. */
export interface FoundFile {
  readonly path: string;
  /** The operand is this very path, not a folder or a pattern. */
  readonly isNamed: boolean;
}

const PATTERN_SYNTAX = /[*?[{(]/;

/**
 * The files that paths, folders and patterns stand for, and the errors of those that give none.
 * Folders and patterns leave out the files that are in the list already.
 */
export async function findFiles(operands: readonly string[]): Promise<(FoundFile | Unreadable)[]> {
  const results = [];
  const seen = new Set<string>();
  for (const operand of operands) {
    const isNamed = !needsExpanding(operand);
    for (const path of isNamed ? [operand] : (await import('./search')).expand(operand)) {
      if (path instanceof Unreadable) results.push(path);
      else if (isNamed || !seen.has(identityOf(path))) results.push({ path, isNamed });
      if (typeof path === 'string') seen.add(identityOf(path));
    }
  }
  return results;
}

/** A name that exists is never a pattern. */
function needsExpanding(operand: string): boolean {
  if (operand === STANDARD_INPUT) return false;
  const exists = !!attempt(() => lstatSync(operand));
  return exists ? isFolder(operand) : PATTERN_SYNTAX.test(operand);
}

/** It is the same for each route to a file through linked folders. */
function identityOf(path: string): string {
  return join(attempt(() => realpathSync.native(dirname(path))) ?? dirname(path), basename(path));
}
