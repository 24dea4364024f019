// The command, as whole processes: a large JSON Lines file beside merely parsing its lines, and a
// small file beside ajv-cli. The contestants take turns, and the best run of each counts.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { toJSONSchema } from '../dist/index.mjs';
import { words } from './libraries/hashema.mjs';
import { PAYLOAD_NAMES, PAYLOADS, validPayloads } from './payloads.mjs';
import { printTable } from './table.mjs';

const SIZE = 100e6;
const HEAP = '--max-old-space-size=96';
const ROUNDS = Number(process.argv[2] ?? 5);

const HASHEMA = fileURLToPath(new URL('../dist/cli/bin.mjs', import.meta.url));
const PARSE = fileURLToPath(new URL('command-baseline.mjs', import.meta.url));
const AJV = createRequire(import.meta.url).resolve('ajv-cli/dist/index.js');

const folder = mkdtempSync(join(tmpdir(), 'hashema-bench-'));
const [schema, small, large] = ['schema.json', 'small.json', 'large.jsonl'].map((name) =>
  join(folder, name),
);

/** Writes the three files, and gives the number of lines in the large one. */
function prepare(name) {
  const values = validPayloads(name);
  const json = toJSONSchema(PAYLOADS[name].schema(words), { target: 'draft-07' });
  writeFileSync(schema, JSON.stringify(json));
  writeFileSync(small, JSON.stringify(values[0], null, 2));
  writeFileSync(large, '');
  const block = values.map((value) => `${JSON.stringify(value)}\n`).join('');
  let lines = 0;
  for (; statSync(large).size < SIZE; lines += values.length) appendFileSync(large, block);
  return lines;
}

function millisecondsFor([args, wanted]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  assert(status === 0 && stdout.includes(wanted), stdout + stderr);
  return performance.now() - start;
}

/** The best time of each of two, and the first one's speed over the other's. */
function race(...contestants) {
  const rounds = Array.from({ length: ROUNDS }, () => contestants.map(millisecondsFor));
  const [ours, theirs] = [0, 1].map((index) => Math.min(...rounds.map((times) => times[index])));
  return [ours, theirs, theirs / ours];
}

try {
  const [largeRows, smallRows] = [[], []];
  for (const name of PAYLOAD_NAMES) {
    const lines = prepare(name);
    const streaming = race(
      [[HEAP, HASHEMA, 'check', schema, large], `${lines} valid`],
      [[HEAP, PARSE, large], `${lines} lines`],
    );
    const starting = race(
      [[HASHEMA, 'check', schema, small], '1 valid'],
      [[AJV, 'validate', '-c', 'ajv-formats', '-s', schema, '-d', small], ' valid'],
    );
    largeRows.push([name, ...streaming]);
    smallRows.push([name, ...starting]);
  }
  printTable(
    '100 MB of JSON Lines in a 96 MB heap, ms',
    ['Payload', 'check', 'parsing alone', 'Ratio'],
    largeRows,
  );
  printTable('One small file, ms', ['Payload', 'check', 'ajv-cli', 'Ratio'], smallRows);
} finally {
  rmSync(folder, { recursive: true });
}
