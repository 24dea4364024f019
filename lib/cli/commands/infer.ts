import { inferTemplate, toSource } from '../../index';
import type { Flags } from '../command-line';
import { Failure } from '../failure';
import type { InputFile } from '../input/file';
import { Malformed, type InputEntry } from '../input/records';
import { inMegabytes, MAX_BYTES, MAX_DEPTH, TOO_DEEP } from '../limits';
import { printableLines } from '../output/characters';
import { asText, findingOfMalformed } from '../output/findings';
import type { Terminal } from '../output/terminal';
import { withErrorPrefix } from '../schemas/load';
import { inputFiles, readAll } from './reading';

const TOO_MUCH = `infer holds all its input at once: the limit is ${inMegabytes(MAX_BYTES.samples)}; give it a part`;

/** It prints a template only where it has seen every record. */
export async function infer(
  paths: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const samples: unknown[] = [];
  const files = inputFiles(paths, flags);
  let current = files[0];
  let earlierBytes = 0;

  await readAll(files, terminal, (entry, file) => {
    if (file !== current) [earlierBytes, current] = [earlierBytes + current.bytesRead, file];
    if (earlierBytes + file.bytesRead > MAX_BYTES.samples) throw new Failure(TOO_MUCH);
    const sample = asSample(entry);
    if (sample instanceof Malformed) return reject(sample, file, terminal);
    samples.push(sample.value);
    return undefined;
  });
  if (terminal.status) return;

  await withErrorPrefix('no template can be written', async () => {
    terminal.out.write(printableLines(toSource(inferTemplate(samples, { generalize: true }))));
  });
}

function asSample(entry: InputEntry): InputEntry {
  if (entry instanceof Malformed || !isDeeperThan(MAX_DEPTH, entry.value)) return entry;
  return new Malformed(TOO_DEEP, entry.locate([{ location: [], isKey: false }])[0]);
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part));
}

function reject(record: Malformed, file: InputFile, terminal: Terminal): Promise<void> {
  terminal.noteInvalidData();
  terminal.err.write(asText(findingOfMalformed(file.name, record), terminal.err));
  return terminal.flush();
}
