import type { Position } from './source';

/** A value within a record, or the key that it stands under. */
export interface RecordPlace {
  readonly location: readonly unknown[];
  readonly isKey: boolean;
}

export interface Parsed {
  readonly value: unknown;
  /** The schema that a `# yaml-language-server:` comment names for the record. */
  readonly modeline?: Modeline | undefined;
  /** Where each place is written, or else the nearest value around it that is. */
  locate(places: readonly RecordPlace[]): Position[];
}

export interface Modeline {
  readonly schema: string;
  /** The comment belongs to an earlier document of the file. */
  readonly isInherited: boolean;
}

/** A record that cannot be parsed. */
export class Malformed {
  constructor(
    readonly problem: string,
    readonly position: Position,
    /** How to have the file read in another format, which is possible only for data. */
    readonly advice = '',
  ) {}

  get message(): string {
    return this.problem + this.advice;
  }
}

export type InputEntry = Parsed | Malformed;

/** Reports a part of the text that is ignored, although the record can be read. */
export type Warn = (message: string, position: Position) => void;

/** Gives the records in the text of a whole file. */
export type Parser = (text: string, warn: Warn) => Iterable<InputEntry>;

/** For a fault that has no source to show. */
export function malformedLine(message: string, line = 1): Malformed {
  return new Malformed(message, { line, column: 1, length: 0, text: '' });
}

export function positionOfRecord(record: Parsed): Position {
  return record.locate([{ location: [], isKey: false }])[0];
}
