import { isHash, type Hash } from '../../../values/kinds';

export const DRAFT_NAMES = [
  'draft-04',
  'draft-06',
  'draft-07',
  'draft-2019-09',
  'draft-2020-12',
  'openapi-3.0',
] as const;

export type DraftName = (typeof DRAFT_NAMES)[number];

/** The drafts in their order. OpenAPI 3.0 is built on draft 5, which has the keywords of draft 4. */
export const VERSIONS = {
  'draft-04': 4,
  'openapi-3.0': 5,
  'draft-06': 6,
  'draft-07': 7,
  'draft-2019-09': 2019,
  'draft-2020-12': 2020,
} as const;

export type Version = (typeof VERSIONS)[DraftName];

export const OPENAPI_3_0 = 5;

/** The draft that a `$schema` names, in any of the spellings that are in use. */
export function versionNamedBy(uri: string): Version | undefined {
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.[12]\/dialect\//.test(uri)) return 2020;
  const name = /^https?:\/\/(?:www\.)?json-schema\.org\/(draft[-/][\d-]+)/.exec(uri)?.[1];
  return name === 'draft-05' ? 4 : VERSIONS[name?.replace('/', '-') as DraftName];
}

/** The address without a number, which meant the latest draft until draft 7. */
export function isUnnumbered(uri: string): boolean {
  return /^https?:\/\/json-schema\.org\/(hyper-)?schema#?$/.test(uri);
}

/** The draft of an OpenAPI or Swagger document's schemas. Nothing for any other document. */
export function versionOfOpenAPI(json: unknown): Version | undefined {
  if (isHash(json) && (json.swagger === '2.0' || json.swagger === 2)) return 4;
  const release = isHash(json) ? json.openapi : undefined;
  if (typeof release !== 'string' && typeof release !== 'number') return undefined;
  // YAML reads an unquoted 3.0 as a number.
  if (/^3(\.0|$)/.test(`${release}`)) return OPENAPI_3_0;
  return `${release}`.startsWith('3.') ? 2020 : undefined;
}

/** Why the vocabularies of a meta-schema are not those of a draft, where they are not. */
export function vocabularyProblem({ $vocabulary }: Hash): string | undefined {
  if (!isHash($vocabulary)) return undefined;
  const standard = /^https:\/\/json-schema\.org\/draft\/[\d-]+\/vocab\/(?!format-assertion)/;
  const uris = Object.keys($vocabulary);
  const foreign = uris.find((uri) => $vocabulary[uri] && !standard.test(uri));
  if (foreign) return `needs the vocabulary ${foreign}`;
  const lacking = ['applicator', 'validation'].find(
    (name) => !uris.some((uri) => standard.test(uri) && uri.endsWith(`/${name}`)),
  );
  return lacking && `leaves out the ${lacking} vocabulary`;
}

export function isSwagger(document: unknown): boolean {
  return versionOfOpenAPI(document) === VERSIONS['draft-04'];
}
