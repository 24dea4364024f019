// Usage: node bench/run.mjs [--runs N] [--peers-only] [--quick] [job[:workload] ...]
// --quick is one run of the peers only. `--quick strip:invoice` takes a few seconds.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { JOB_NAMES, loadJob } from './jobs.mjs';
import { median, race } from './race.mjs';
import { printTable } from './table.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string' },
    'peers-only': { type: 'boolean' },
    quick: { type: 'boolean' },
  },
});
const runCount = Number(options.runs ?? (options.quick ? 1 : 5));
const peersOnly = options['peers-only'] || options.quick;
if (!Number.isInteger(runCount) || runCount < 1) throw new Error('--runs takes a number from 1 up');

/** The job that an argument names, with only the workloads and libraries that are asked for. */
async function select(argument) {
  const [name, workload] = argument.split(':');
  const job = await loadJob(name);
  if (workload && !job.workloads.includes(workload)) {
    throw new Error(`${name} has no workload ${workload}; there are ${job.workloads.join(', ')}`);
  }
  const others = peersOnly ? [] : (job.others ?? []);
  return {
    subject: 'hashema',
    ...job,
    name,
    others,
    workloads: workload ? [workload] : job.workloads,
  };
}

/** Runs differ in speed as a whole, so the figures are those of one: that with the median ratio. */
async function rowOf({ name, subject, peers, others, flags }, workload) {
  const runs = [];
  while (runs.length < runCount) {
    runs.push(await race(name, workload, [subject, ...peers, ...others], flags));
  }
  const ratios = runs.map(([ours, ...theirs]) => Math.min(...theirs.slice(0, peers.length)) / ours);
  const figures = runs[ratios.indexOf(median(ratios))];
  const range = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(2));
  return [workload, ...figures, median(ratios).toFixed(2), range.join('–')];
}

const jobs = await Promise.all((positionals.length ? positionals : JOB_NAMES).map(select));

console.log(
  `Node ${process.version}, ${cpus()[0].model}. Nanoseconds per value, in the median of ${runCount} runs.`,
);

for (const job of jobs) {
  const rows = [];
  for (const workload of job.workloads) rows.push(await rowOf(job, workload));
  const names = [job.subject, ...job.peers, ...job.others.map((name) => `(${name})`)];
  printTable(job.title, ['Workload', ...names, 'Ratio', 'Range'], rows);
}
