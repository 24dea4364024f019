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
 * Folders and patterns leave out the files that are in the list already, and those that an operand
 * with a leading `!` stands for.
 */
export async function findFiles(operands: readonly string[]): Promise<(FoundFile | Unreadable)[]> {
  const results = [];
  const seen = new Set<string>();
  const exclusions = operands.filter((operand) => operand.startsWith('!') && !exists(operand));
  for (const exclusion of exclusions) {
    const operand = exclusion.slice(1);
    for (const path of needsExpanding(operand) ? await expand(operand) : [operand])
      if (typeof path === 'string') seen.add(identityOf(path));
  }
  for (const operand of operands.filter((each) => !exclusions.includes(each))) {
    const isNamed = !needsExpanding(operand);
    for (const path of isNamed ? [operand] : await expand(operand)) {
      if (path instanceof Unreadable) {
        results.push(path);
        continue;
      }
      const identity = identityOf(path);
      if (isNamed || !seen.has(identity)) results.push({ path, isNamed });
      seen.add(identity);
    }
  }
  if (results.length || !exclusions.length) return results;
  return [new Unreadable(operands.join(' '), 'no file is left after the exclusions')];
}

async function expand(operand: string): Promise<(string | Unreadable)[]> {
  return (await import('./search')).expand(operand);
}

function exists(path: string): boolean {
  return !!attempt(() => lstatSync(path));
}

/** A name that exists is never a pattern. */
function needsExpanding(operand: string): boolean {
  if (operand === STANDARD_INPUT) return false;
  return exists(operand) ? isFolder(operand) : PATTERN_SYNTAX.test(operand);
}

/** It is the same for each route to a file through linked folders. */
function identityOf(path: string): string {
  return join(attempt(() => realpathSync.native(dirname(path))) ?? dirname(path), basename(path));
}
