import type { Position } from './source';

/** A value within a record, or the key that it stands under. */
export interface RecordPlace {
  readonly location: readonly unknown[];
  readonly isKey: boolean;
}

export interface Parsed {
  readonly value: unknown;
  /** Where each place is written, or else the nearest value around it that is. */
  locate(places: readonly RecordPlace[]): Position[];
}

/** A record that cannot be parsed. */
export class Malformed {
  constructor(
    readonly message: string,
    readonly position: Position,
  ) {}
}

export type InputEntry = Parsed | Malformed;

/** Gives the records in the text of a whole file. */
export type Parser = (text: string) => Iterable<InputEntry>;

/** For a fault that has no source to show. */
export function malformedLine(message: string, line = 1): Malformed {
  return new Malformed(message, { line, column: 1, length: 0, text: '' });
}
