// How well generalised inference does on real data: it learns from four fifths of the records, and
// is asked about the others and about damaged copies. Name JSON files, each a list or a dictionary
// of records, to try those instead.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, inferTemplate, toSource } from '../dist/index.mjs';
import { printTable } from './table.mjs';

const require = createRequire(import.meta.url);
const root = fileURLToPath(new URL('..', import.meta.url));
const readJSON = (path) => JSON.parse(readFileSync(path, 'utf8'));
const isContainer = (value) => typeof value === 'object' && value !== null;

/** The top-level statements of ESLint's rules, as its own parser gives them. */
function statements() {
  const eslint = require.resolve('eslint');
  const { parse } = createRequire(eslint)('espree');
  const folder = join(dirname(eslint), 'rules');
  const files = readdirSync(folder).filter((name) => name.endsWith('.js'));
  const trees = files.map((name) =>
    parse(readFileSync(join(folder, name), 'utf8'), { ecmaVersion: 'latest' }),
  );
  return JSON.parse(JSON.stringify(trees.flatMap(({ body }) => body)));
}

function ownData() {
  const { packages } = readJSON(join(root, 'package-lock.json'));
  const installed = Object.keys(packages).filter(Boolean);
  const manifests = installed.map((path) => join(root, path, 'package.json')).filter(existsSync);
  const shapes = join(dirname(require.resolve('world-countries')), 'data');
  const maps = readdirSync(shapes).filter((name) => name.endsWith('.geo.json'));
  return {
    'mime-db': Object.values(require('mime-db')),
    'world-countries': require('world-countries'),
    'its GeoJSON': maps.map((name) => readJSON(join(shapes, name))),
    "a lock file's entries": installed.map((path) => packages[path]),
    'package.json files': manifests.map(readJSON),
    'syntax trees': statements(),
  };
}

/** A seeded generator of whole numbers below a limit. */
function dice(seed) {
  return (limit) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((seed / 2 ** 32) * limit);
  };
}

function rename(hash, key) {
  const { [key]: value, ...others } = hash;
  return { ...others, [`${key}_`]: value };
}

function retype(hash, key) {
  return { ...hash, [key]: typeof hash[key] === 'string' ? 7 : 'seven' };
}

/** A copy with one key changed. At each level it is a toss-up whether to go further down. */
function damage(value, change, roll) {
  const keys = Object.keys(value);
  if (!keys.length) return undefined;
  const key = keys[roll(keys.length)];
  const isList = Array.isArray(value);
  const inner = isContainer(value[key]) && (isList || roll(2)) && damage(value[key], change, roll);
  if (inner) return Object.assign(isList ? [...value] : { ...value }, { [key]: inner });
  return isList ? undefined : change(value, key);
}

const percent = (values, test) => (100 * values.filter(test).length) / values.length;

/** Each fifth is left out in turn. */
function measure(records) {
  const roll = dice(1);
  const fifths = records.map(() => roll(5));
  const [known, renamed, retyped] = [[], [], []];
  for (let fifth = 0; fifth < 5; fifth++) {
    const learnt = records.filter((_, index) => fifths[index] !== fifth);
    const { matches } = compile(inferTemplate(learnt, { generalize: true }));
    assert(learnt.every(matches));
    for (const record of records.filter((_, index) => fifths[index] === fifth)) {
      known.push(matches(record));
      if (!known.at(-1)) continue;
      const copies = [rename, retype].map((change) => damage(record, change, roll));
      if (copies[0]) renamed.push(!matches(copies[0]));
      if (copies[1]) retyped.push(!matches(copies[1]));
    }
  }
  const lines = toSource(inferTemplate(records, { generalize: true })).split('\n').length - 1;
  return [records.length, ...[known, renamed, retyped].map((all) => percent(all, Boolean)), lines];
}

function secondsFor(samples) {
  const start = performance.now();
  inferTemplate(samples, { generalize: true });
  return (performance.now() - start) / 1000;
}

function growth(records) {
  return [25_000, 50_000, 100_000].map((size) => {
    const many = Array.from({ length: size }, (_, index) =>
      structuredClone(records[index % records.length]),
    );
    const dictionary = Object.fromEntries(many.map((record, index) => [`key${index}`, record]));
    return [size, secondsFor(many), secondsFor([dictionary])];
  });
}

const files = process.argv.slice(2);
const data = files.length
  ? Object.fromEntries(files.map((path) => [basename(path), Object.values(readJSON(path))]))
  : ownData();
printTable(
  'Inference, in percent',
  ['Data', 'Records', 'Unseen accepted', 'Renamed key refused', 'Wrong type refused', 'Lines'],
  Object.entries(data).map(([name, records]) => [name, ...measure(records)]),
);
if (!files.length)
  printTable(
    'Seconds',
    ['Entries', 'as records', 'as one dictionary'],
    growth(data["a lock file's entries"]),
  );
