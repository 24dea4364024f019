import { ownKeys, ownSymbols } from '../../values/keys';

/** The sequences come from data, so their number and the length of their keys are bounded. */
const MAX_STEPS = 2000;
const MAX_KEY_LENGTH = 100;

/** A sequence of keys: the last of them, and the sequences that go on from it. */
class Step<Result> {
  result: Result | undefined = undefined;
  /** The way that was last taken, which is mostly taken again. */
  latest: Step<Result> | undefined = undefined;
  private ways: Map<string, Step<Result>> | undefined = undefined;

  constructor(readonly key: string) {}

  follow(key: string): Step<Result> | undefined {
    return (this.latest = this.ways?.get(key));
  }

  add(key: string): Step<Result> {
    this.latest = new Step(key);
    (this.ways ??= new Map()).set(key, this.latest);
    return this.latest;
  }
}

/** Remembers what was worked out from a hash's keys. Hashes from one source have few sequences. */
export class KeySequences<Result> {
  private root = new Step<Result>('');
  private steps = 0;

  constructor(private readonly workOut: (keys: readonly unknown[]) => Result) {}

  resultFor(hash: object): Result {
    const step = ownSymbols(hash).length ? undefined : this.stepFor(hash);
    return step ? (step.result ??= this.workOut(Object.keys(hash))) : this.workOut(ownKeys(hash));
  }

  private stepFor(hash: object): Step<Result> | undefined {
    let step: Step<Result> | undefined = this.root;
    for (const key in hash) {
      if (!Object.prototype.hasOwnProperty.call(hash, key)) continue;
      const latest: Step<Result> | undefined = step.latest;
      step =
        latest !== undefined && latest.key === key
          ? latest
          : (step.follow(key) ?? this.grow(step, key));
      if (!step) break;
    }
    return step;
  }

  private grow(from: Step<Result>, key: string): Step<Result> | undefined {
    if (key.length > MAX_KEY_LENGTH) return undefined;
    if (this.steps++ < MAX_STEPS) return from.add(key);
    this.root = new Step('');
    this.steps = 0;
    return undefined;
  }
}
