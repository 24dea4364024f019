import {
  toJSONSchema,
  toModule,
  toSource,
  type JSONSchemaOptions,
  type Template,
} from '../../index';
import { usageError, type Flags } from '../command-line';
import type { Log } from '../input/file';
import { printableLines } from '../output/characters';
import type { Terminal } from '../output/terminal';
import { SchemaDocument } from '../schemas/json-schema';
import { withErrorPrefix, loadTemplate } from '../schemas/load';
import { parseReference, type SchemaArg } from '../schemas/reference';

const EXPORT_FLAGS = ['target', 'unrepresentable'] as const;

export async function convert(
  operands: readonly string[],
  flags: Flags,
  terminal: Terminal,
): Promise<void> {
  const [schema] = operands;
  if (!schema || operands.length > 1) throw usageError('convert needs exactly one schema');
  const reference = parseReference(schema);
  const given = EXPORT_FLAGS.find((flag) => flag in flags);
  if (given && !reference.isModule)
    throw usageError(
      `--${given} is for a module, but ${schema} is a JSON Schema, which becomes a module`,
    );

  await withErrorPrefix(schema, async () => {
    const convertTo = reference.isModule ? jsonSchemaOf : moduleOf;
    terminal.out.write(printableLines(await convertTo(reference, flags, terminal.logNow)));
  });
}

async function jsonSchemaOf(reference: SchemaArg, flags: Flags, log: Log): Promise<string> {
  const { template } = await loadTemplate(reference, flags, log);
  const { target, unrepresentable } = flags;
  const json = toJSONSchema(template as Template, { target, unrepresentable } as JSONSchemaOptions);
  return `${JSON.stringify(json, null, 2)}\n`;
}

async function moduleOf(reference: SchemaArg, flags: Flags, log: Log): Promise<string> {
  const document = await SchemaDocument.read(reference, flags, log);
  const options = { language: flags.language };
  return document.isOpenAPI && !reference.fragment
    ? toModule((await document.components()).templates, options)
    : toSource((await document.load()).template, options);
}
