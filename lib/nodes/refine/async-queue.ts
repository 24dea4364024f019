import type { Finding, Findings, Rewrite } from '../../core/findings';
import type { Problem } from '../../core/mismatch';
import type { AsyncCall, AsyncRuleQueue } from '../../core/modes';
import { getOrCreate } from '../../values/collections';
import { sameSnapshots } from '../../values/copy';
import { WordedFindings } from '../../wording/wording';

/** Within containers that were rejected as a whole, such as a list that is too long, only so many run. */
const MAX_CALLS_IN_REJECTED = 100;

interface QueuedCall {
  readonly call: AsyncCall;
  /** Where the rule was reached, and the `Describe` and the `Form` around it. */
  readonly site: Finding;
  readonly rewrite: Rewrite;
  /** The last finding before it, if any. */
  readonly after: Finding | undefined;
}

/** A location in the data, with those below it. */
class LocationTree {
  readonly calls: AsyncCall[] = [];
  isRejected = false;
  readonly #children = new Map<unknown, LocationTree>();

  /** This location, and each on the way down to the one that the keys lead to. */
  along(keys: readonly unknown[]): LocationTree[] {
    const path: LocationTree[] = [this];
    for (const key of keys) {
      path.push(getOrCreate(path.at(-1)!.#children, key, () => new LocationTree()));
    }
    return path;
  }
}

/** The async rules that one walk has reached. */
export class AsyncQueue implements AsyncRuleQueue {
  readonly #queued: QueuedCall[] = [];
  readonly #root = new LocationTree();

  constructor(private readonly findings: Findings) {}

  /** A rule that is given the same value at the same location again, as `Both` may do, runs once. */
  add(call: AsyncCall, site: Finding): void {
    const { calls } = this.#root.along(site.location).at(-1)!;
    const isRepeat = ({ rule, argument }: AsyncCall): boolean =>
      rule === call.rule && sameSnapshots(argument, call.argument);
    if (calls.some(isRepeat)) return;
    calls.push(call);
    const { list, rewrite = (finding) => finding } = this.findings;
    this.#queued.push({ call, site, rewrite, after: list.at(-1) });
  }

  /** Runs the rules together. Their findings join the walk's in the order of the data. */
  async run(): Promise<Findings> {
    const { list, limits } = this.findings;
    const queued = this.#callsToRun();
    const results = await Promise.all(queued.map(({ call }) => call.run()));
    const before = Array.from({ length: list.length + 1 }, (): Finding[] => []);
    queued.forEach((each, index) => {
      for (const finding of findingsOf(each, results[index]))
        before[positionOf(each, list)].push(finding);
    });
    const all = new WordedFindings(limits, false);
    before.forEach((findings, index) => {
      for (const finding of findings.concat(list[index] ?? [])) all.add(finding, Infinity);
    });
    return all;
  }

  /** A limit on a list's length has to limit the work too, though its elements are still checked. */
  #callsToRun(): QueuedCall[] {
    const rejections = this.findings.list.filter(({ problem }) => !problem.keys);
    if (!rejections.length) return this.#queued;
    const root = new LocationTree();
    for (const { location } of rejections) root.along(location).at(-1)!.isRejected = true;
    let inRejected = 0;
    return this.#queued.filter(({ site, rewrite }) => {
      const ancestors = root.along(rewrite(site).location).slice(0, -1);
      return !ancestors.some((each) => each.isRejected) || inRejected++ < MAX_CALLS_IN_REJECTED;
    });
  }
}

function findingsOf({ site, rewrite }: QueuedCall, problems: readonly Problem[]): Finding[] {
  return problems.map((problem) =>
    rewrite({
      ...site,
      location: [...site.location, ...(problem.at ?? [])],
      problem,
      reword: problem.reword ?? site.reword,
    }),
  );
}

/** How many of the walk's findings come before those of a rule. */
function positionOf({ site, rewrite, after }: QueuedCall, list: readonly Finding[]): number {
  let position = after ? list.indexOf(after) + 1 : 0;
  // The finding before it has been dropped, as there were more than `maxMismatches`.
  if (after && position === 0) return list.length;
  // A hash's keys are checked after its values, but are reported before them.
  const { location } = rewrite(site);
  while (list[position]?.problem.keys && isAbove(list[position].location, location)) position++;
  return position;
}

function isAbove(location: readonly unknown[], other: readonly unknown[]): boolean {
  return location.length < other.length && location.every((key, level) => key === other[level]);
}
