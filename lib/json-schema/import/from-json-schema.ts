import { BOOLEAN, checkOptions, TEXT } from '../../core/arguments';
import type { RequiredNode } from '../../types/infer';
import { isFunction, isHash } from '../../values/kinds';
import type { OtherDocuments } from './locate/document-store';
import { Documents } from './locate/documents';
import { DRAFT_NAMES, type DraftName } from './locate/drafts';
import { DocumentReader } from './read/reader';
import { templateOf } from './translate/builder';

export interface FromJSONSchemaOptions {
  /** The documents that references may lead to, by URI. Nothing is ever fetched. */
  readonly schemas?: OtherDocuments | undefined;
  /** The document's own URI. */
  readonly base?: string | undefined;
  /** A JSON Pointer to the schema within the document. */
  readonly at?: string | undefined;
  /** The draft of a document that does not name its own. */
  readonly draft?: DraftName | undefined;
  /** `false` leaves `format` unchecked. */
  readonly formats?: boolean | undefined;
}

/** A literal or a helper, of which TypeScript knows only the output type that the caller gave. */
type ImportedTemplate<Output> = Pick<RequiredNode<Output>, '~types'>;

/** A template that accepts the JSON data that a JSON Schema does. */
export function fromJSONSchema<Output = unknown>(
  json: unknown,
  options?: FromJSONSchemaOptions,
): ImportedTemplate<NoInfer<Output>> {
  const { schemas, base, at, draft, formats } = checkOptions('fromJSONSchema', options, {
    schemas: { is: 'a hash or a function', test: (value) => isHash(value) || isFunction(value) },
    base: TEXT,
    at: TEXT,
    draft: DRAFT_NAMES,
    formats: BOOLEAN,
  });
  const documents = new Documents(json, base, schemas, draft);
  const reader = new DocumentReader(documents, formats ?? true);
  const root = reader.readFrom(documents.start(at));
  return templateOf(root, reader.targets) as ImportedTemplate<Output>;
}
