import { INVALID } from './invalid';

/** How much a check has had to change the data to make it match. */
export interface Counts {
  casts: number;
  strips: number;
}

/**
 * Picks among the outputs of a union's alternatives: the one with the fewest keys stripped, then
 * one with nothing cast, then the earliest. Both engines use it.
 */
export class BestMatch {
  /** The position of the best alternative so far. */
  index = -1;
  private output: unknown = INVALID;
  private offers = 0;
  private bestStrips = Infinity;
  private bestCasts = 0;
  private readonly castsBefore: number;
  private readonly stripsBefore: number;

  /** The cache gives `knownWinner` if it has seen the value before, and else `onWinner`. */
  constructor(
    private readonly counts: Counts,
    private readonly knownWinner?: number,
    private readonly onWinner?: (index: number) => void,
  ) {
    this.castsBefore = counts.casts;
    this.stripsBefore = counts.strips;
  }

  /** Whether the next alternative is known to lose, so that `INVALID` can be offered for it. */
  get skipsNext(): boolean {
    return this.knownWinner !== undefined && this.knownWinner !== this.offers;
  }

  /** Takes the result of the next alternative. Returns true if no later one could be better. */
  offer(output: unknown): boolean {
    const casts = this.counts.casts - this.castsBefore;
    const strips = this.counts.strips - this.stripsBefore;
    this.resetCounts();
    const index = this.offers++;
    if (output === INVALID || !this.isBeatenBy(strips, casts)) return false;
    this.output = output;
    this.index = index;
    this.bestStrips = strips;
    this.bestCasts = casts;
    return strips === 0 && casts === 0;
  }

  /** Returns the best output and adds its casts and strips to the counts, or returns `INVALID`. */
  finish(): unknown {
    if (this.output === INVALID) return INVALID;
    this.counts.casts += this.bestCasts;
    this.counts.strips += this.bestStrips;
    this.onWinner?.(this.index);
    return this.output;
  }

  resetCounts(): void {
    this.counts.casts = this.castsBefore;
    this.counts.strips = this.stripsBefore;
  }

  private isBeatenBy(strips: number, casts: number): boolean {
    if (strips !== this.bestStrips) return strips < this.bestStrips;
    return casts === 0 && this.bestCasts > 0;
  }
}
