import { toJSONSchema, toSource, type JSONSchemaOptions, type Template } from '../../index';
import { usageError, type Flags } from '../command-line';
import { printableLines } from '../output/characters';
import type { Terminal } from '../output/terminal';
import { withErrorPrefix, loadTemplate } from '../schemas/load';
import { parseReference } from '../schemas/reference';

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
    const { template } = await loadTemplate(reference, flags.input);
    const text = reference.isModule ? jsonSchemaOf(template, flags) : toSource(template);
    terminal.out.write(printableLines(text));
  });
}

function jsonSchemaOf(template: unknown, { target, unrepresentable }: Flags): string {
  const json = toJSONSchema(template as Template, { target, unrepresentable } as JSONSchemaOptions);
  return `${JSON.stringify(json, null, 2)}\n`;
}
