import { INVALID } from './invalid';

/** How far a check has bent the data to make it match. */
export interface Counts {
  casts: number;
  strips: number;
}

/**
 * Picks among the outputs of alternatives: the one with the fewest keys stripped, then one with
 * nothing cast, then the earliest. Both engines use it.
 */
export class BestMatch {
  output: unknown = INVALID;
  /** The position of the best so far among those that were offered. */
  index = -1;
  private offers = 0;
  private bestStrips = Infinity;
  private bestCasts = 0;
  private readonly castsBefore: number;
  private readonly stripsBefore: number;

  constructor(private readonly tally: Counts) {
    this.castsBefore = tally.casts;
    this.stripsBefore = tally.strips;
  }

  /** Takes what an alternative has just given, `INVALID` too. True where none could be better. */
  offer(output: unknown): boolean {
    const { tally } = this;
    const casts = tally.casts - this.castsBefore;
    const strips = tally.strips - this.stripsBefore;
    tally.casts = this.castsBefore;
    tally.strips = this.stripsBefore;
    const index = this.offers++;
    if (output === INVALID || !this.isBeatenBy(strips, casts)) return false;
    this.output = output;
    this.index = index;
    this.bestStrips = strips;
    this.bestCasts = casts;
    return strips === 0 && casts === 0;
  }

  /** The best output, whose casts and strips now count, or `INVALID`. */
  finish(): unknown {
    if (this.output !== INVALID) {
      this.tally.casts += this.bestCasts;
      this.tally.strips += this.bestStrips;
    }
    return this.output;
  }

  private isBeatenBy(strips: number, casts: number): boolean {
    if (strips !== this.bestStrips) return strips < this.bestStrips;
    return casts === 0 && this.bestCasts > 0;
  }
}
