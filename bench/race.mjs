import { fork } from 'node:child_process';

const WARMING_MILLISECONDS = 250;
const ROUNDS = 41;
const ROUND_MILLISECONDS = 4;

export const median = (figures) => figures.toSorted((a, b) => a - b)[figures.length >> 1];

function answerOf(child) {
  return new Promise((resolve, reject) => {
    const failed = () => reject(new Error(`${child.spawnargs.slice(-3).join(' ')} failed`));
    child.once('exit', failed).once('message', (answer) => {
      child.off('exit', failed);
      resolve(answer);
    });
  });
}

function timingOf(child, milliseconds) {
  child.send(milliseconds);
  return answerOf(child);
}

/** Each library's median round. They take short turns, so that a busy machine slows all alike. */
export async function race(job, workload, libraries, execArgv = []) {
  const children = libraries.map((library) =>
    fork(new URL('measure.mjs', import.meta.url), [job, workload, library], { execArgv }),
  );
  try {
    await Promise.all(children.map(answerOf));
    for (const child of children) await timingOf(child, WARMING_MILLISECONDS);
    const rounds = libraries.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, child] of children.entries()) {
        rounds[index].push(await timingOf(child, ROUND_MILLISECONDS));
      }
    }
    return rounds.map(median);
  } finally {
    for (const child of children) child.kill();
  }
}
