import { BOOLEAN, TEXT, type AllowedValues } from '../../core/arguments';
import type { RequiredNode } from '../../types/infer';
import { isFunction, isHash } from '../../values/kinds';
import type { OtherDocuments } from './locate/document-store';

/** The options that `fromJSONSchema` and `fromOpenAPI` share. */
export interface ImportOptions {
  /** The documents that references may lead to, by URI. Nothing is ever fetched. */
  readonly schemas?: OtherDocuments | undefined;
  /** The document's own URI. */
  readonly base?: string | undefined;
  /** `false` leaves `format` unchecked. */
  readonly formats?: boolean | undefined;
  /** An object schema that lists `properties` and says nothing of other keys becomes an exact hash. */
  readonly exact?: boolean | undefined;
  /** A `default` that matches its schema becomes a `Default`. */
  readonly defaults?: boolean | undefined;
  /** Keeps `default`, `deprecated`, `readOnly`, `writeOnly`, `x-…` and unchecked formats in a `Describe`. */
  readonly notes?: boolean | undefined;
}

export const IMPORT_OPTIONS: Record<keyof ImportOptions, AllowedValues> = {
  schemas: { is: 'a hash or a function', test: (value) => isHash(value) || isFunction(value) },
  base: TEXT,
  formats: BOOLEAN,
  exact: BOOLEAN,
  defaults: BOOLEAN,
  notes: BOOLEAN,
};

/** A literal or a helper, of which TypeScript knows only the output type that the caller gave. */
export type ImportedTemplate<Output> = Pick<RequiredNode<Output>, '~types'>;
