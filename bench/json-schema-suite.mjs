// Counts the cases of the JSON Schema Test Suite that fromJSONSchema answers, in both engines.
// Usage: node bench/json-schema-suite.mjs <a checkout of the suite> [--refusals]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, fromJSONSchema, InvalidSchemaError } from '../dist/index.mjs';
import { printTable } from './table.mjs';

const DRAFTS = {
  draft4: 'draft-04',
  draft6: 'draft-06',
  draft7: 'draft-07',
  'draft2019-09': 'draft-2019-09',
  'draft2020-12': 'draft-2020-12',
};

/** A schema gets its code once it has done some work. */
const CHECKS_UNTIL_GENERATED = 3000;

const [suite, flag] = process.argv.slice(2);
if (!suite || !existsSync(join(suite, 'tests'))) {
  console.error('Give the folder of the JSON Schema Test Suite, which holds tests/ and remotes/.');
  process.exit(2);
}

const jsonFilesIn = (folder, options) =>
  readdirSync(folder, options)
    .filter((name) => name.endsWith('.json'))
    .map((name) => [name, JSON.parse(readFileSync(join(folder, name), 'utf8'))]);

const remotes = jsonFilesIn(join(suite, 'remotes'), { recursive: true });
const metaFolder = fileURLToPath(new URL('node_modules/ajv/dist/refs', import.meta.url));
const schemas = Object.fromEntries([
  ...remotes.map(([name, json]) => [`http://localhost:1234/${name.replaceAll('\\', '/')}`, json]),
  ...jsonFilesIn(metaFolder, { recursive: true }).map(([name, json]) => [json.$id ?? name, json]),
]);

function isRight(template, { data, valid }) {
  const generated = compile(template);
  for (let count = 0; count < CHECKS_UNTIL_GENERATED; count++) generated.matches(data);
  const interpreted = compile(template, { generateCode: false });
  return [generated, interpreted].every(
    (schema) => schema.matches(data) === valid && schema.safeParse(data).success === valid,
  );
}

function tally(folder, draft) {
  const counts = { right: 0, refused: 0, wrong: 0 };
  for (const [file, groups] of jsonFilesIn(join(suite, 'tests', folder))) {
    for (const { description, schema, tests } of groups) {
      const label = `${folder}/${file}: ${description}`;
      let template;
      try {
        template = fromJSONSchema(schema, { draft, schemas, formats: false });
      } catch (error) {
        if (!(error instanceof InvalidSchemaError)) throw error;
        if (flag === '--refusals') console.log(`${label}\n\t${error.message}`);
        counts.refused += tests.length;
        continue;
      }
      const wrong = tests.filter((test) => !isRight(template, test));
      for (const test of wrong) console.error(`WRONG ${label}: ${test.description}`);
      counts.wrong += wrong.length;
      counts.right += tests.length - wrong.length;
    }
  }
  return counts;
}

const rows = Object.entries(DRAFTS)
  .filter(([folder]) => existsSync(join(suite, 'tests', folder)))
  .map(([folder, draft]) => {
    const { right, refused, wrong } = tally(folder, draft);
    const cases = right + refused + wrong;
    if (wrong) process.exitCode = 1;
    return [draft, cases, right, refused, wrong, (100 * right) / cases];
  });
printTable('Required cases', ['Draft', 'Cases', 'Right', 'Refused', 'Wrong', '% right'], rows);
