import { inferTemplate, toSource } from '../../index';
import type { Flags } from '../command-line';
import { Failure } from '../failure';
import { assertHeapHasRoom, DistinctKeys, HeapFull } from '../heap';
import type { InputFile } from '../input/file';
import { Malformed, positionOfRecord, type InputEntry } from '../input/records';
import { inMegabytes, MAX_BYTES, MAX_DEPTH, TOO_DEEP } from '../limits';
import { printableLines } from '../output/characters';
import { asText, findingOfMalformed } from '../output/findings';
import type { Terminal } from '../output/terminal';
import { withErrorPrefix } from '../schemas/load';
import { operandsOrInput, readAll } from './reading';

const ALL_AT_ONCE = 'infer holds all its input at once';
const TOO_MUCH = `${ALL_AT_ONCE}: the limit is ${inMegabytes(MAX_BYTES.samples)}; give it a part`;

/** The heap that inferring takes for each value within the samples, and for each distinct key. */
const [VALUE_BYTES, KEY_BYTES] = [40, 400];
/** In values. */
const HEAP_CHECK_INTERVAL = 10_000;

/** It prints a template only where it has seen every record. */
export async function infer(
  paths: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const samples = new Samples();
  await readAll(operandsOrInput(paths), flags, terminal, (entry, file) => {
    const malformed = samples.add(entry, file);
    return malformed && reject(malformed, file, terminal);
  });
  if (terminal.status) return;

  await withErrorPrefix('no template can be written', async () => {
    const template = inferTemplate(samples.values, { generalize: true });
    terminal.out.write(printableLines(toSource(template, { language: flags.language })));
  });
}

/** The values of the records, within the limits. */
class Samples {
  readonly values: unknown[] = [];
  private file: InputFile | undefined = undefined;
  private earlierBytes = 0;
  private innerValues = 0;
  private readonly keys = new DistinctKeys();
  private nextHeapCheck = HEAP_CHECK_INTERVAL;

  /** Gives the reason where the record is no sample. */
  add(entry: InputEntry, file: InputFile): Malformed | undefined {
    if (file !== this.file) this.earlierBytes += this.file?.bytesRead ?? 0;
    this.file = file;
    if (this.earlierBytes + file.bytesRead > MAX_BYTES.samples) throw new Failure(TOO_MUCH);
    if (entry instanceof Malformed) return entry;
    if (!this.countWithin(MAX_DEPTH, entry.value))
      return new Malformed(TOO_DEEP, positionOfRecord(entry));
    this.values.push(entry.value);
    if (this.innerValues >= this.nextHeapCheck) this.checkHeap();
    return undefined;
  }

  /** Counts the values and keys, and tells whether they all lie within that many levels. */
  private countWithin(levels: number, value: unknown): boolean {
    this.innerValues++;
    if (typeof value !== 'object' || value === null) return true;
    if (!Array.isArray(value)) for (const key of Object.keys(value)) this.keys.add(key);
    return levels > 0 && Object.values(value).every((part) => this.countWithin(levels - 1, part));
  }

  private checkHeap(): void {
    this.nextHeapCheck = this.innerValues + HEAP_CHECK_INTERVAL;
    try {
      assertHeapHasRoom(this.innerValues * VALUE_BYTES + this.keys.count * KEY_BYTES);
    } catch (error) {
      throw error instanceof HeapFull ? new Failure(`${ALL_AT_ONCE}, and ${error.message}`) : error;
    }
  }
}

function reject(record: Malformed, file: InputFile, terminal: Terminal): Promise<void> {
  terminal.noteInvalidData();
  terminal.err.write(asText(findingOfMalformed(file.name, record), terminal.err));
  return terminal.flush();
}
