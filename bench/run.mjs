// Usage: node bench/run.mjs [--runs N] [--peers-only] [job ...]
import { fork } from 'node:child_process';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { JOBS } from './jobs.mjs';
import { printTable } from './table.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, 'peers-only': { type: 'boolean' } },
});
const ROUNDS = 61;
const ROUND_MILLISECONDS = 5;

const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const failed = () => reject(new Error(`${child.spawnargs.slice(-3).join(' ')} failed`));
    child.once('exit', failed).once('message', (answer) => {
      child.off('exit', failed);
      resolve(answer);
    });
  });
}

/** Each library's median round. They take short turns, so that a busy machine slows all alike. */
async function run(job, workload, libraries) {
  const children = [];
  try {
    for (const library of libraries) {
      const execArgv = JOBS[job].flags ?? [];
      children.push(
        fork(new URL('measure.mjs', import.meta.url), [job, workload, library], { execArgv }),
      );
      await answerOf(children.at(-1));
    }
    const rounds = libraries.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, child] of children.entries()) {
        child.send(ROUND_MILLISECONDS);
        rounds[index].push(await answerOf(child));
      }
    }
    return rounds.map(median);
  } finally {
    for (const child of children) child.kill();
  }
}

console.log(
  `Node ${process.version}, ${cpus()[0].model}. Nanoseconds per value, in the median of ${options.runs} runs.`,
);

for (const job of positionals.length ? positionals : Object.keys(JOBS)) {
  if (!JOBS[job]) throw new Error(`no job ${job}; there are ${Object.keys(JOBS).join(', ')}`);
  const { title, workloads, peers, others = [] } = JOBS[job];
  const libraries = ['hashema', ...peers, ...(options['peers-only'] ? [] : others)];
  const rows = [];
  for (const workload of workloads) {
    const runs = [];
    while (runs.length < Number(options.runs)) runs.push(await run(job, workload, libraries));
    // Runs differ in speed as a whole, so the figures are those of one: that with the median ratio.
    const ratioOf = ([ours, ...theirs]) => Math.min(...theirs.slice(0, peers.length)) / ours;
    const ratios = runs.map(ratioOf);
    const figures = runs[ratios.indexOf(median(ratios))];
    const [ratio, ...range] = [median(ratios), Math.min(...ratios), Math.max(...ratios)].map(
      (each) => each.toFixed(2),
    );
    rows.push([workload, ...figures, ratio, range.join('–')]);
  }
  const names = libraries.map((each) => (others.includes(each) ? `(${each})` : each));
  printTable(title, ['Workload', ...names, 'Ratio', 'Range'], rows);
}
