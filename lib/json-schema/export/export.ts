import { checkerFor } from '../../compiler/checker-for';
import { settingsFrom } from '../../compiler/options';
import { checkOptions } from '../../core/arguments';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import type { JSONSchema } from '../../core/protocol';
import type { Template } from '../../types/infer';
import { DIALECTS, translate, type Target } from './dialects';
import { Writer } from './writer';

export interface JSONSchemaOptions {
  /** Default: `'draft-2020-12'`. */
  readonly target?: Target;
  /** Describe what the template takes (the default), or what `parse` gives. */
  readonly io?: 'input' | 'output';
  /** What cannot be said throws by default. With `'any'` it becomes `{}`. */
  readonly unrepresentable?: 'throw' | 'any';
}

/** A template or schema as JSON Schema. To export under options, compile it with them first. */
export function toJSONSchema(template: Template, options?: JSONSchemaOptions): JSONSchema {
  const {
    target = 'draft-2020-12',
    io = 'input',
    unrepresentable,
  } = checkOptions('toJSONSchema', options, {
    target: Object.keys(DIALECTS),
    io: ['input', 'output'],
    unrepresentable: ['throw', 'any'],
  });
  const dialect = DIALECTS[target];
  const writer = new Writer(io, dialect, unrepresentable === 'any');
  try {
    const root = translate(writer.of(checkerFor(template, settingsFrom(undefined)).root), dialect);
    const definitions = writer.definitions.map(([name, schema]) => [
      name,
      translate(schema, dialect),
    ]);
    return dialect.document(root, definitions.length ? Object.fromEntries(definitions) : undefined);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw invalidTemplate(
      [],
      'it is nested too deeply to export; a Lazy should return the same template each time',
    );
  }
}
