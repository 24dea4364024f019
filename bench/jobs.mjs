// Every file in jobs/ is a job, under its file's name. Its default export has:
//
//   title      the heading of its table
//   workloads  the names of its rows
//   subject    the library that is measured (optional; by default `hashema`)
//   peers      the libraries that the ratio is taken against
//   others     libraries that are only shown beside them (optional)
//   flags      for Node (optional)
//   prepare    (library, workload, name) => { run, inputs, verify }
//
// `library` is the module of that name in libraries/. `hashema:other` is a second column from
// hashema's, which `prepare` tells apart by `name`. `verify` throws if an answer is wrong. Then
// `run(input, index)` is timed, and must give something truthy.
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

const FIRST = ['formats', 'strip', 'parse', 'issues', 'issues-en', 'case', 'once', 'matches'];

const found = readdirSync(new URL('jobs', import.meta.url)).map((file) => basename(file, '.mjs'));

export const JOB_NAMES = [...new Set([...FIRST, ...found])];

export async function loadJob(name) {
  if (!JOB_NAMES.includes(name))
    throw new Error(`no job ${name}; there are ${JOB_NAMES.join(', ')}`);
  return (await import(`./jobs/${name}.mjs`)).default;
}
