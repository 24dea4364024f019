import { checkOptions, TEXT } from '../../core/arguments';
import { Documents } from './locate/documents';
import { DRAFT_NAMES, type DraftName } from './locate/drafts';
import { IMPORT_OPTIONS, type ImportedTemplate, type ImportOptions } from './options';
import { DocumentReader } from './read/reader';
import { templatesOf } from './translate/translate';

export interface FromJSONSchemaOptions extends ImportOptions {
  /** A JSON Pointer to the schema within the document. */
  readonly at?: string | undefined;
  /** The draft of a document that does not name its own. */
  readonly draft?: DraftName | undefined;
}

/**
 * A template that accepts the JSON data that a JSON Schema does. The options are `at`, `schemas`,
 * `base`, `draft`, `formats`, `exact`, `defaults` and `notes`.
 * @example compile(fromJSONSchema({ type: 'integer', minimum: 1 })).matches(0); // => false
 */
export function fromJSONSchema<Output = unknown>(
  json: unknown,
  options?: FromJSONSchemaOptions,
): ImportedTemplate<NoInfer<Output>> {
  const allowed = { ...IMPORT_OPTIONS, at: TEXT, draft: DRAFT_NAMES };
  const settings = checkOptions('fromJSONSchema', options, allowed);
  const documents = new Documents(json, settings.base, settings.schemas, settings.draft);
  const reader = new DocumentReader(documents, settings);
  const roots = [reader.schemaAt(documents.start(settings.at))];
  reader.readFrom(roots);
  return templatesOf(roots, reader.targets, settings)[0] as ImportedTemplate<Output>;
}
