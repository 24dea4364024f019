import { BOOLEAN, checkArgument, checkOptions } from '../../../core/arguments';
import { Optional } from '../../../nodes/modifiers/optional';
import { print } from '../../../print/print';
import type { Template } from '../../../types/infer';
import { Documents } from '../locate/documents';
import { versionOfOpenAPI } from '../locate/drafts';
import type { JSONPlace } from '../locate/place';
import { IMPORT_OPTIONS, type ImportedTemplate } from '../options';
import { membersAt } from '../read/operands';
import { Bodies } from './bodies';
import { componentsOf } from './components';
import type { Direction } from './direction';
import { Importer, sourceAt, type FromOpenAPIOptions, type SchemaSource } from './importer';
import { notFound, sortedBy, textDistance } from './nearest';
import { Operations } from './operations';

export interface BodyOptions {
  /** The body's media type, such as a `Content-Type` header. Without it, JSON or the only type is taken. */
  readonly contentType?: string | null | undefined;
}

/** The templates of an OpenAPI document. A type argument says what one matches, and is taken on trust. */
export interface OpenAPI {
  /** The body of a response. `url` is a path as the document spells it, a real path, or a whole URL. */
  response<Output = unknown>(
    method: string,
    url: string | { readonly href: string },
    status: number | string,
    options?: BodyOptions,
  ): ImportedTemplate<NoInfer<Output>>;
  /** The body of a request. */
  request<Output = unknown>(
    method: string,
    url: string | { readonly href: string },
    options?: BodyOptions,
  ): ImportedTemplate<NoInfer<Output>>;
  /** A component by its name, or the schema at a JSON Pointer that starts with `#`. */
  schema<Output = unknown>(
    name: string,
    options?: { readonly direction?: 'request' | 'response' | undefined },
  ): ImportedTemplate<NoInfer<Output>>;
  /** Every component, by its name. */
  schemas(): Readonly<Record<string, ImportedTemplate<unknown>>>;
}

/**
 * The templates of a Swagger 2.0 or OpenAPI 3 document, which is read only as far as it is asked about.
 * The options are `strict`, `exact`, `defaults`, `notes`, `formats`, `schemas` and `base`.
 * @example fromOpenAPI({ swagger: '2.0', definitions: { Id: { type: 'integer' } } }).schema('Id'); // => Integer
 */
export function fromOpenAPI(document: unknown, options?: FromOpenAPIOptions): OpenAPI {
  const settings = checkOptions('fromOpenAPI', options, { ...IMPORT_OPTIONS, strict: BOOLEAN });
  const expected = "a parsed document whose openapi is '3.…', or whose swagger is '2.0'";
  checkArgument(versionOfOpenAPI(document), 'fromOpenAPI: the document', expected, document);
  const documents = new Documents(document, settings.base, settings.schemas);
  const importer = new Importer(documents, settings);
  const noContent = Optional([null, '']);
  let operations: Operations | undefined;
  let components: Record<string, Template> | undefined;

  function bodiesOf(owner: string, method: string, url: unknown, given?: BodyOptions): Bodies {
    const text = (url as { href?: unknown } | undefined)?.href ?? url;
    checkArgument(typeof method === 'string', `${owner}: the method`, 'a string', method);
    checkArgument(typeof text === 'string', `${owner}: the URL`, 'a string or a URL', url);
    const { contentType } = checkOptions(owner, given, {
      contentType: { is: 'a string', test: (value) => typeof value === 'string' || value === null },
    });
    const operation = (operations ??= new Operations(documents)).find(method.toUpperCase(), text);
    return new Bodies(operation, documents, contentType || undefined);
  }

  function templateOf(source: SchemaSource | undefined, direction?: Direction): never {
    return (source ? importer.templatesOf([source], direction)[0] : noContent) as never;
  }

  return {
    response(method, url, status, given) {
      const isStatus =
        ['number', 'string'].includes(typeof status) &&
        /^([1-5](\d\d|xx)|default)$/i.test(`${status}`);
      checkArgument(
        isStatus,
        'response: the status',
        "a code such as 200, '2XX' or 'default'",
        status,
      );
      return templateOf(bodiesOf('response', method, url, given).response(`${status}`), 'response');
    },
    request: (method, url, given) =>
      templateOf(bodiesOf('request', method, url, given).request(), 'request'),
    schema(name, given) {
      checkArgument(typeof name === 'string', 'schema: the name', 'a string', name);
      const { direction } = checkOptions('schema', given, { direction: ['request', 'response'] });
      return templateOf(sourceAt(schemaNamed(name, documents)), direction);
    },
    schemas: () => (components ??= everyComponent(documents, importer)) as never,
  };
}

function placesOfComponents({ main }: Documents): JSONPlace[] {
  const components = componentsOf(main.root);
  return components ? membersAt(components) : [];
}

function schemaNamed(name: string, documents: Documents): JSONPlace {
  const place = componentsOf(documents.main.root)?.member(name);
  if (place) return place;
  if (name.startsWith('#')) return documents.start(name);
  const names = placesOfComponents(documents).map(({ key }) => `${key}`);
  const nearest = sortedBy(names, (other) => textDistance(name, other));
  throw notFound(`the OpenAPI document has no schema ${print(name)}`, nearest);
}

function everyComponent(documents: Documents, importer: Importer): Record<string, Template> {
  const places = placesOfComponents(documents);
  const templates = importer.templatesOf(places.map(sourceAt));
  return Object.freeze(Object.fromEntries(places.map(({ key }, index) => [key, templates[index]])));
}
