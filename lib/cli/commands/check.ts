import type { Mismatch } from '../../index';
import { usageError, type Flags } from '../command-line';
import { STANDARD_INPUT, type InputFile } from '../input/file';
import { FlatNames } from '../input/flat-names';
import { Malformed, type InputEntry, type Parsed, type RecordPlace } from '../input/records';
import {
  asJSON,
  asText,
  findingOfMalformed,
  messageWithCause,
  type Finding,
} from '../output/findings';
import type { Terminal } from '../output/terminal';
import { Checker } from '../schemas/checker';
import { withErrorPrefix, loadTemplate } from '../schemas/load';
import { parseReference } from '../schemas/reference';
import { counted, inputFiles, readAll } from './reading';

export async function check(
  operands: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const [schema, ...paths] = operands;
  if (!schema) throw usageError('check needs a schema');
  const reference = parseReference(schema);
  const files = inputFiles(paths, flags);
  if (reference.path === STANDARD_INPUT && files.some(({ path }) => path === STANDARD_INPUT))
    throw usageError('the schema and the data cannot both be standard input');

  await withErrorPrefix(schema, async () => {
    const { template } = await loadTemplate(reference, flags.input);
    const checker = new Checker(schema, template, flags);
    const run = new Run(checker, terminal, flags.format === 'json');
    run.printSummary(await readAll(files, terminal, (entry, file) => run.visit(entry, file)));
  });
}

class Run {
  private valid = 0;
  private invalid = 0;

  constructor(
    private readonly checker: Checker,
    private readonly terminal: Terminal,
    private readonly inJSON: boolean,
  ) {}

  visit(entry: InputEntry, { name }: InputFile): Promise<void> | undefined {
    if (entry instanceof Malformed) return this.reject([findingOfMalformed(name, entry)]);
    if (!this.checker.passesSyncCheck(entry.value)) return this.examine(entry, name);
    this.valid++;
    return undefined;
  }

  printSummary(unread: number): void {
    const { valid, invalid, terminal } = this;
    const channel = this.inJSON ? terminal.err : terminal.out;
    const count = `${counted(valid + invalid, 'record')}: ${valid} valid, ${invalid} invalid`;
    const left = unread ? `; ${counted(unread, 'file')} could not be read` : '';
    channel.write(`${channel.paint(terminal.status ? 'red' : 'green', count + left)}\n`);
  }

  private async examine(record: Parsed, file: string): Promise<void> {
    const mismatches = await this.checker.mismatchesOf(record.value);
    if (!mismatches.length) return void this.valid++;
    const names = new FlatNames();
    const positions = record.locate(
      mismatches.map(placeOf).map(({ location, isKey }) => {
        return { location: names.resolve(record.value, location), isKey };
      }),
    );
    await this.reject(
      mismatches.map((mismatch, index) => {
        const { path, code } = mismatch;
        const message = messageWithCause(mismatch);
        return { file, position: positions[index], path, code, message };
      }),
    );
    if (mismatches.length < this.checker.maxMismatches) return;
    await this.terminal.log(
      `${file}: a record may have more mismatches: the limit is ${mismatches.length}`,
    );
  }

  private async reject(findings: readonly Finding[]): Promise<void> {
    const { terminal } = this;
    this.invalid++;
    terminal.noteInvalidData();
    for (const finding of findings) {
      terminal.out.write(this.inJSON ? asJSON(finding) : asText(finding, terminal.out));
      if (terminal.out.isFull) await terminal.flush();
    }
  }
}

/** A key that should not be there is marked itself. A missing one is marked by its hash. */
function placeOf({ location, extraKeys = [], ambiguousKeys = [] }: Mismatch): RecordPlace {
  const key = extraKeys[0] ?? ambiguousKeys[0];
  return key === undefined
    ? { location, isKey: false }
    : { location: [...location, key], isKey: true };
}
