// This file and what it imports are loaded only for a folder or a pattern.

import { existsSync, readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expand as expandBraces } from 'brace-expansion';
import { globSync, type FileSystemAdapter } from 'tinyglobby';
import { attempt, codeOf } from '../failure';
import { isFolder, STANDARD_INPUT, Unreadable } from './file';
import { FORMAT_NAMES, formatOf } from './formats';

const EXTENSIONS = FORMAT_NAMES.map((name) => `.${name}`).join(', ');

const SKIPPED_FOLDERS = ['node_modules', '.git'];

type FolderEntry = Pick<Dirent, 'name' | 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

/** The files of a folder or a pattern, and an error for each folder that cannot be listed. */
export function expand(operand: string): (string | Unreadable)[] {
  const search = new Search();
  const filesBelow = (folder: string): string[] =>
    search.find(folder, '**').filter((path) => !path.endsWith(sep) && formatOf(path));

  const isPattern = !isFolder(operand);
  const files = [];
  let lastFolder: string | undefined;
  for (const path of isPattern ? search.match(operand) : [join(operand, sep)]) {
    if (!path.endsWith(sep)) files.push([path]);
    else if (!lastFolder || !path.startsWith(lastFolder))
      files.push(filesBelow((lastFolder = path)));
  }
  const results = [...search.errors, ...files.flat().map(unlessStandardInput)];
  if (results.length) return results;
  const problem = isPattern
    ? 'no file matches this pattern'
    : `the folder has no file with a known extension (${EXTENSIONS})`;
  return [new Unreadable(operand, problem)];
}

/** The longest leading part that is an existing folder, such as `app/[id]`, and the rest. */
function splitPattern(pattern: string): [folder: string, rest: string] {
  let folder = dirname(pattern);
  while (!existsSync(folder) && folder !== dirname(folder)) folder = dirname(folder);
  return [folder, relative(folder, pattern).replaceAll(sep, '/')];
}

function unlessStandardInput(path: string): string {
  return path === STANDARD_INPUT ? `.${sep}${path}` : path;
}

/**
 * Matches patterns against the disk. It lists the folders for tinyglobby, which would pass over an
 * unreadable folder or a broken link in silence, and may go through the same links many times.
 */
class Search {
  readonly errors: Unreadable[] = [];

  /** Each alternative in braces is matched by itself, since tinyglobby misses files for some. */
  match(pattern: string): string[] {
    const [folder, rest] = splitPattern(pattern);
    const matches = expandBraces(rest).flatMap((alternative) => {
      const path = join(folder, alternative);
      if (isFolder(path)) return [join(path, sep)];
      return existsSync(path) ? [path] : this.find(...splitPattern(path));
    });
    return [...new Set(matches)].sort();
  }

  /** The matches below a folder, sorted. Those that are folders end in a separator. */
  find(folder: string, pattern: string): string[] {
    const skipped = SKIPPED_FOLDERS.filter((name) => !pattern.includes(name));
    const followed = new Set<string>();
    const list = (path: string): FolderEntry[] =>
      this.entriesOf(join(folder, relative(folder, path)))
        .filter(({ name }) => !skipped.includes(name))
        .flatMap((entry) => (entry.isSymbolicLink() ? follow(path, entry.name, followed) : entry));
    const matches = globSync(pattern, {
      cwd: resolve(folder),
      dot: true,
      braceExpansion: false,
      onlyFiles: false,
      expandDirectories: false,
      fs: { readdirSync: list } as unknown as FileSystemAdapter,
    });
    return matches.map((path) => join(folder, path)).sort();
  }

  private entriesOf(folder: string): Dirent[] {
    try {
      return readdirSync(folder, { withFileTypes: true });
    } catch (error) {
      // A name that is not UTF-8 is listed with U+FFFD in it, and is then not found.
      if (!['ENOENT', 'ENOTDIR'].includes(codeOf(error) as string) || folder.includes('\ufffd'))
        this.errors.push(new Unreadable(folder, error as Error));
      return [];
    }
  }
}

/** What a link leads to. A link to a folder is followed once, and never to a folder around it. */
function follow(folder: string, name: string, followed: Set<string>): FolderEntry[] {
  const link = join(realpathSync.native(folder), name);
  const target = attempt(() => statSync(link));
  if (target?.isDirectory()) {
    if (followed.has(link) || link.startsWith(join(realpathSync.native(link), sep))) return [];
    followed.add(link);
  }
  // A broken link counts as a file, so that reading it fails.
  const isFile = target?.isFile() ?? true;
  const isDirectory = target?.isDirectory() ?? false;
  return [
    { name, isFile: () => isFile, isDirectory: () => isDirectory, isSymbolicLink: () => false },
  ];
}
