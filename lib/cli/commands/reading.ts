import { usageError, type Flags } from '../command-line';
import { emptyFile, InputFile, STANDARD_INPUT, Unreadable } from '../input/file';
import { findFiles } from '../input/find';
import type { InputEntry } from '../input/records';
import type { Terminal } from '../output/terminal';

/** What a command does with a record. It returns a promise only if it has async work. */
export type Visit = (entry: InputEntry, file: InputFile) => Promise<void> | undefined;

export function operandsOrInput(paths: readonly string[]): readonly string[] {
  if (paths.indexOf(STANDARD_INPUT) !== paths.lastIndexOf(STANDARD_INPUT))
    throw usageError('standard input can be read only once');
  return paths.length ? paths : [STANDARD_INPUT];
}

export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Visits the records of all files. It gives the number of files that could not be read. */
export async function readAll(
  operands: readonly string[],
  { input }: Flags,
  terminal: Terminal,
  visit: Visit,
): Promise<number> {
  let unread = 0;
  for (const found of await findFiles(operands)) {
    try {
      if (found instanceof Unreadable) throw found;
      await read(new InputFile(found.path, terminal.logNow, input), terminal, visit);
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      unread++;
      await terminal.fail(error.message);
    }
  }
  terminal.progress.hide();
  return unread;
}

async function read(file: InputFile, terminal: Terminal, visit: Visit): Promise<void> {
  if (file.path === STANDARD_INPUT && process.stdin.isTTY)
    await terminal.log('reading standard input; end it with Ctrl-D, or name a file');
  let records = 0;
  const showProgress = (): void =>
    terminal.progress.show(`${counted(records, 'record')} in ${file.name}`);
  for await (const batch of file.batches()) {
    for (const entry of batch) {
      records++;
      const work = visit(entry, file);
      if (!work) continue;
      await work;
      if (terminal.out.isScreen) await terminal.flush();
      showProgress();
    }
    await terminal.flush();
    showProgress();
  }
  if (!records) await visit(emptyFile(), file);
}
