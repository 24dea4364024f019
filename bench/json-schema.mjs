// fromJSONSchema beside Ajv and ata-validator, on real schemas.
// Usage: node bench/json-schema.mjs [part of a workload's name]
import { fork } from 'node:child_process';
import { Ajv } from 'ajv';
import { loadWorkload, WORKLOAD_NAMES } from './json-schema-workloads.mjs';
import { median } from './race.mjs';
import { printTable } from './table.mjs';

const LIBRARIES = ['hashema', 'Ajv', 'ata-validator'];
const LOADS = 21;
const WARMING_MILLISECONDS = 3000;
const ROUNDS = 41;
const ROUND_MILLISECONDS = 4;

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const failed = () => reject(new Error(`${child.spawnargs.at(-1)} failed`));
    child.once('exit', failed).once('message', (answer) => {
      child.off('exit', failed);
      resolve(answer);
    });
  });
}

/** Each library's timings. They take short turns, so that a busy machine slows all alike. */
async function inTurns(children, rounds, messageFor) {
  const timings = children.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, child] of children.entries()) {
      child.send(messageFor(round));
      timings[index].push(await answerOf(child));
    }
  }
  return timings;
}

async function race(workload) {
  const script = new URL('json-schema-measure.mjs', import.meta.url);
  const children = LIBRARIES.map((library) => fork(script, [library]));
  try {
    await Promise.all(children.map(answerOf));
    await inTurns(children, 1, () => ['receive', workload]);
    const loads = await inTurns(children, LOADS, (round) => ['load', round]);
    await inTurns(children, 1, () => ['warm', WARMING_MILLISECONDS]);
    const checks = await inTurns(children, ROUNDS, () => ['check', ROUND_MILLISECONDS]);
    return {
      first: loads.map(([first]) => first),
      later: loads.map((timings) => Math.min(...timings)),
      checks: checks.map(median),
    };
  } finally {
    for (const child of children) child.kill();
  }
}

const results = [];
for (const name of WORKLOAD_NAMES.filter((each) => each.includes(process.argv[2] ?? ''))) {
  const { schema, values } = loadWorkload(name);
  const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
  const valid = values.filter((value) => validate(value));
  if (!valid.length) throw new Error(`${name} has no value that matches`);
  const kilobytes = JSON.stringify(schema).length / 1000;
  results.push({ name, kilobytes, ...(await race({ schema, values: valid })) });
}

function report(title, figure, ratioOf) {
  const rows = results.map((row) => [
    row.name,
    row.kilobytes,
    ...row[figure],
    ratioOf(row[figure]),
  ]);
  printTable(title, ['Schema', 'kB', ...LIBRARIES, 'Ratio'], rows);
}

const toFasterPeer = ([ours, ...peers]) => Math.min(...peers) / ours;
const toAjv = ([ours, ajv]) => ajv / ours;

console.log(`Node ${process.version}. A ratio above 1 is in hashema's favour.`);
report('Checking, ns per value, against the faster peer', 'checks', toFasterPeer);
report(`Loading, ms for the fastest of ${LOADS}, against Ajv's compile`, 'later', toAjv);
report("Loading, ms for the first in a process, against Ajv's compile", 'first', toAjv);
