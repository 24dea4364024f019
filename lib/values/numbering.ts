/** V8 hashes a string beyond 16,383 units by its length alone, so longer ones go in pieces. */
const PIECE = 8192;

/** Gives each value a number, the same for the same value, in time that is linear in its size. */
export class Numbering {
  #count = 0;
  readonly #plain = new Map<unknown, number>();
  /** Long strings, by the numbers of their pieces, and bigints, of which only 64 bits are hashed. */
  #long: Numbering | undefined;
  readonly #ofLong: number[] = [];

  of(value: unknown): number {
    if (typeof value === 'bigint') return this.#ofText(`n${value.toString(16)}`);
    if (typeof value === 'string' && value.length > PIECE) return this.#ofText(this.#pieces(value));
    let number = this.#plain.get(value);
    if (number === undefined) this.#plain.set(value, (number = this.#count++));
    return number;
  }

  #pieces(text: string): string {
    const numbers = [];
    for (let at = 0; at < text.length; at += PIECE)
      numbers.push(this.of(text.slice(at, at + PIECE)));
    return numbers.join();
  }

  #ofText(text: string): number {
    return (this.#ofLong[(this.#long ??= new Numbering()).of(text)] ??= this.#count++);
  }
}
