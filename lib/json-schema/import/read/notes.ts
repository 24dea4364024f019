import type { ExtendedNotes } from '../../../nodes/modifiers/describe';
import { copy } from '../../../values/copy';
import { isJSON } from '../../../values/json';
import { isArray, type Hash } from '../../../values/kinds';
import type { Subschema } from '../model';

const FLAGS = ['deprecated', 'readOnly', 'writeOnly'];

/**
 * The keywords that check nothing, for which reason a malformed one is passed over. `all` is the
 * option `notes`. The schema's other keywords have been read.
 */
export function notesOf(schema: Subschema, all: boolean): ExtendedNotes | undefined {
  const json = schema.place.json as Hash;
  const { title, description, examples, example, format } = json;
  let notes: Hash | undefined;
  if (typeof title === 'string' && title) notes = { title };
  if (typeof description === 'string' && description) (notes ??= {}).description = description;
  // OpenAPI has `example`.
  const given = isArray(examples) ? examples : [example];
  const samples = given.filter((each) => each !== undefined && isJSON(each));
  if (samples.length) (notes ??= {}).examples = copy(samples);
  if (!all) return notes as ExtendedNotes | undefined;

  if (typeof format === 'string' && !schema.strings?.format) (notes ??= {}).format = format;
  for (const key of Object.keys(json)) {
    const isKept = FLAGS.includes(key)
      ? typeof json[key] === 'boolean'
      : (key === 'default' || key.startsWith('x-')) && isJSON(json[key]);
    if (isKept) (notes ??= {})[key] = copy(json[key]);
  }
  return notes as ExtendedNotes | undefined;
}
