// One figure's own process. It answers each message with a timing, in nanoseconds per value.
import { JOBS } from './jobs.mjs';

const [job, workload, name] = process.argv.slice(2);
const { run, verify, inputs } = JOBS[job].prepare(
  await import(`./libraries/${name}.mjs`),
  workload,
);

function time(passes) {
  let answers = 0;
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let index = 0; index < inputs.length; index++) if (run(inputs[index], index)) answers++;
  }
  const elapsed = performance.now() - start;
  if (answers !== passes * inputs.length) throw new Error(`${name} gave a wrong answer`);
  return elapsed;
}

/** The fastest batch in a stretch of time, in milliseconds. */
function best(passes, milliseconds) {
  let fastest = Infinity;
  for (const end = performance.now() + milliseconds; performance.now() < end;)
    fastest = Math.min(fastest, time(passes));
  return fastest;
}

verify();
const passes = Math.ceil(1 / best(1, 400));
const measure = (milliseconds) => (best(passes, milliseconds) * 1e6) / (passes * inputs.length);

// Run by hand, for a profile, it takes one long timing.
if (process.send)
  process.on('message', (milliseconds) => process.send(measure(milliseconds))).send('ready');
else console.log(measure(3000));
