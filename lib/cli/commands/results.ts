import type { Mismatch } from '../../index';
import type { Flags } from '../command-line';
import { FlatNames } from '../input/flat-names';
import { positionOfRecord, type Malformed, type Parsed, type RecordPlace } from '../input/records';
import {
  asJSON,
  asText,
  findingOfMalformed,
  messageWithCause,
  type Finding,
} from '../output/findings';
import type { Terminal } from '../output/terminal';
import { counted } from './reading';

/** Prints what `check` finds, and counts the records. */
export class Results {
  private valid = 0;
  private invalid = 0;
  private unchecked = 0;
  private lastProblem = '';
  private readonly inJSON: boolean;

  constructor(
    private readonly terminal: Terminal,
    { format }: Flags,
  ) {
    this.inJSON = format === 'json';
  }

  addValid(): undefined {
    this.valid++;
  }

  addMalformed(record: Malformed, file: string): Promise<void> {
    return this.reject([findingOfMalformed(file, record)]);
  }

  /** A run of records with the same problem in one file gets one message. */
  async addUnchecked(record: Parsed, file: string, problem: string): Promise<void> {
    this.unchecked++;
    if (this.lastProblem === `${file} ${problem}`) return;
    this.lastProblem = `${file} ${problem}`;
    await this.terminal.fail(`cannot check ${file}:${positionOfRecord(record).line}: ${problem}`);
  }

  /** A record with as many mismatches as the limit may have more. */
  async add(
    record: Parsed,
    file: string,
    mismatches: readonly Mismatch[],
    limit: number,
  ): Promise<void> {
    if (!mismatches.length) return this.addValid();
    await this.reject(findingsOf(record, file, mismatches));
    if (mismatches.length < limit) return;
    await this.terminal.log(
      `${file}: a record may have more mismatches: the limit is ${mismatches.length}`,
    );
  }

  printSummary(unread: number): void {
    const { valid, invalid, unchecked, terminal } = this;
    const channel = this.inJSON ? terminal.err : terminal.out;
    const summary = [
      `${counted(valid + invalid + unchecked, 'record')}: ${valid} valid, ${invalid} invalid`,
      unchecked ? `, ${unchecked} not checked` : '',
      unread ? `; ${counted(unread, 'file')} could not be read` : '',
    ];
    channel.write(`${channel.paint(terminal.status ? 'red' : 'green', summary.join(''))}\n`);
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

/** In the order of the text. */
function findingsOf(record: Parsed, file: string, mismatches: readonly Mismatch[]): Finding[] {
  const names = new FlatNames();
  const positions = record.locate(
    mismatches.map(placeOf).map(({ location, isKey }) => {
      return { location: names.resolve(record.value, location), isKey };
    }),
  );
  return mismatches
    .map((mismatch, index) => {
      const { path, code } = mismatch;
      return { file, position: positions[index], path, code, message: messageWithCause(mismatch) };
    })
    .sort(({ position: a }, { position: b }) => a.line - b.line || a.column - b.column);
}

/** A key that should not be there is marked itself. A missing one is marked by its hash. */
function placeOf({ location, extraKeys = [], ambiguousKeys = [] }: Mismatch): RecordPlace {
  const key = extraKeys[0] ?? ambiguousKeys[0];
  return key === undefined
    ? { location, isKey: false }
    : { location: [...location, key], isKey: true };
}
