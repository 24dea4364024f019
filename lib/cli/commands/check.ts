import { usageError, type Flags } from '../command-line';
import { Failure } from '../failure';
import { STANDARD_INPUT } from '../input/file';
import { Malformed } from '../input/records';
import type { Terminal } from '../output/terminal';
import { Catalog } from '../schemas/catalog';
import { Checker } from '../schemas/checker';
import { withErrorPrefix, loadTemplate } from '../schemas/load';
import { OwnSchemas } from '../schemas/own-schemas';
import { parseReference } from '../schemas/reference';
import { operandsOrInput, readAll } from './reading';
import { Results } from './results';

export function check(
  operands: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  return (flags['own-schema'] ? checkByOwnSchemas : checkByOneSchema)(operands, flags, terminal);
}

async function checkByOneSchema(
  [schema, ...rest]: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  if (!schema) throw usageError('check needs a schema, or --own-schema');
  const reference = parseReference(schema);
  const paths = operandsOrInput(rest);
  if (reference.path === STANDARD_INPUT && paths.includes(STANDARD_INPUT))
    throw usageError('the schema and the data cannot both be standard input');

  await withErrorPrefix(schema, async () => {
    const { template } = await loadTemplate(reference, flags, terminal.logNow);
    const checker = new Checker(schema, template, flags);
    const results = new Results(terminal, flags);
    const unread = await readAll(paths, flags, terminal, (entry, { name }) => {
      if (entry instanceof Malformed) return results.addMalformed(entry, name);
      if (checker.passesSyncCheck(entry.value)) return results.addValid();
      return checker
        .mismatchesOf(entry.value)
        .then((mismatches) => results.add(entry, name, mismatches, checker.maxMismatches));
    });
    results.printSummary(unread);
  });
}

async function checkByOwnSchemas(
  operands: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const paths = operandsOrInput(operands);
  const schemas = new OwnSchemas(await Catalog.of(flags.schemas ?? [], terminal.logNow), flags);
  const results = new Results(terminal, flags);
  const unread = await readAll(paths, flags, terminal, async (entry, { name, path }) => {
    if (entry instanceof Malformed) return results.addMalformed(entry, name);
    let schema;
    try {
      schema = await schemas.schemaFor(entry, path);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return results.addUnchecked(entry, name, error.message);
    }
    const mismatches = await withErrorPrefix(`the schema of ${name}`, () =>
      schema.mismatchesOf(entry.value),
    );
    return results.add(entry, name, mismatches, schema.checker.maxMismatches);
  });
  results.printSummary(unread);
}
