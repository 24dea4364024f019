/** A range of a text, in UTF-16 units. */
export interface Span {
  readonly offset: number;
  readonly length: number;
}

/** The same by line and column, which count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
  readonly length: number;
  /** The whole line. */
  readonly text: string;
}

export const LINE_END = /\r\n?|\n/g;

/** The text of a file, or of one of its lines. Lines are indexed only when a position is needed. */
export class Source {
  private lineStarts: Uint32Array | undefined = undefined;

  constructor(
    readonly text: string,
    private readonly firstLine = 1,
  ) {}

  positionAt({ offset, length }: Span): Position {
    const starts = (this.lineStarts ??= lineStartsIn(this.text));
    const index = lastIndexUpTo(offset, starts);
    let end = starts[index + 1] ?? this.text.length;
    while (end > starts[index] && '\r\n'.includes(this.text[end - 1])) end--;
    const text = this.text.slice(starts[index], end);
    return { line: this.firstLine + index, column: offset - starts[index] + 1, length, text };
  }
}

/** A typed array takes no room in the heap. */
function lineStartsIn(text: string): Uint32Array {
  let starts = new Uint32Array(16);
  let count = 1;
  for (const end of text.matchAll(LINE_END)) {
    if (count === starts.length) {
      const full = starts;
      starts = new Uint32Array(2 * count);
      starts.set(full);
    }
    starts[count++] = end.index + end[0].length;
  }
  return starts.subarray(0, count);
}

export function lastIndexUpTo(limit: number, ascending: ArrayLike<number>): number {
  let [low, high] = [0, ascending.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (ascending[middle] <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
