// One figure's own process. It answers each message with a timing, in nanoseconds per value.
// For a profile: node --cpu-prof bench/measure.mjs JOB WORKLOAD LIBRARY
import { loadJob } from './jobs.mjs';

const [job, workload, name] = process.argv.slice(2);
const library = await import(`./libraries/${name.split(':')[0]}.mjs`);
const { run, verify, inputs } = (await loadJob(job)).prepare(library, workload, name);

/** The answer is kept, or an optimiser could leave out the building of an output. */
const last = { answer: undefined };

function time(passes) {
  const start = performance.now();
  for (let pass = 0; pass < passes; pass++) {
    for (let index = 0; index < inputs.length; index++) {
      last.answer = run(inputs[index], index);
      if (!last.answer) throw new Error(`${name} gave a wrong answer`);
    }
  }
  return performance.now() - start;
}

let passes = 1;

/** The fastest batch in a stretch of time. The next stretch has batches of about a millisecond. */
function measure(milliseconds) {
  const end = performance.now() + milliseconds;
  let fastest = time(passes);
  while (performance.now() < end) fastest = Math.min(fastest, time(passes));
  const perPass = fastest / passes;
  passes = Math.ceil(1 / perPass);
  return (perPass * 1e6) / inputs.length;
}

verify();
if (process.send)
  process.on('message', (milliseconds) => process.send(measure(milliseconds))).send('ready');
else console.log(measure(3000));
