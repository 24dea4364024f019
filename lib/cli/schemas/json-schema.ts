import { fromJSONSchema, fromOpenAPI, InvalidSchemaError, type Template } from '../../index';
import type { Flags } from '../command-line';
import { Failure } from '../failure';
import type { Log } from '../input/file';
import { Catalog, Resolver } from './catalog';
import { assertIsSchema, POINT_FURTHER, unknownKeysAt } from './no-schema';
import type { Loaded, SchemaArg } from './reference';

interface ImportOptions {
  readonly schemas: (uri: string) => unknown;
  readonly base: string;
  readonly exact: boolean | undefined;
}

/** A JSON Schema or an OpenAPI document, and the templates that can be imported from it. */
export class SchemaDocument {
  private readonly resolver: Resolver;

  constructor(
    private readonly json: unknown,
    private readonly reference: SchemaArg,
    private readonly catalog: Catalog,
    private readonly flags: Flags,
  ) {
    this.resolver = new Resolver(reference.path, catalog);
  }

  /** For the operand SCHEMA. */
  static async read(reference: SchemaArg, flags: Flags, log: Log): Promise<SchemaDocument> {
    const catalog = await Catalog.of(flags.schemas ?? [], log);
    const json = await catalog.files.readOperand(reference.path, flags.input);
    return new SchemaDocument(json, reference, catalog, flags);
  }

  get isOpenAPI(): boolean {
    const { openapi, swagger } = Object(this.json);
    const isVersion = (value: unknown, pattern: RegExp): boolean =>
      typeof value !== 'object' && pattern.test(String(value));
    return isVersion(openapi, /^3(\.|$)/) || isVersion(swagger, /^2(\.0)?$/);
  }

  /** The template of the schema that the reference points to. */
  load(): Promise<Loaded> {
    const { json, reference, flags } = this;
    const at = `#${reference.fragment}`;
    return this.importing((options) => {
      const template: Template =
        this.isOpenAPI && !flags.strict
          ? fromOpenAPI(json, options).schema(at)
          : fromJSONSchema(json, { ...options, at });
      assertIsSchema(json, reference, template, flags);
      return { template };
    });
  }

  /** The templates of all the components of an OpenAPI document. */
  async components(): Promise<{ templates: object }> {
    const { strict = false } = this.flags;
    const loaded = await this.importing((options) => ({
      templates: fromOpenAPI(this.json, { ...options, strict, notes: !strict }).schemas(),
    }));
    if (Object.keys(loaded.templates).length) return loaded;
    const { path } = this.reference;
    throw new Failure(
      `${path} has no named schemas; point to a schema elsewhere in it, as in "${path}#/paths/~1pets/…/schema"`,
    );
  }

  /** Runs an import, and puts the command's advice in place of the library's. */
  private async importing<Result>(work: (options: ImportOptions) => Result): Promise<Result> {
    const { resolver } = this;
    const schemas = (uri: string): unknown => resolver.documentAt(uri);
    const options = { schemas, base: resolver.base.href, exact: this.flags.exact };
    try {
      return await this.catalog.files.reading(() => work(options));
    } catch (error) {
      if (!(error instanceof InvalidSchemaError)) throw error;
      const advice = this.adviceFor(error);
      const message = advice ? `${error.problem}${advice}` : error.message;
      throw new Failure(`${this.reference.path}: ${message}`);
    }
  }

  private adviceFor({ code }: InvalidSchemaError): string | undefined {
    const { path, fragment } = this.reference;
    const names = 'swagger' in Object(this.json) ? 'definitions' : 'components/schemas';
    const example = `as in "${path}#/${this.isOpenAPI ? `${names}/Pet` : '$defs/name'}"`;
    switch (code) {
      case 'unknown_document':
        return `; ${this.resolver.advice}`;
      case 'unknown_draft':
        return '; name a draft from 4 to 2020-12, or give --schemas a copy of that meta-schema';
      case 'bad_pointer':
        return `; what follows # is a JSON Pointer, ${example}, with ~1 for a / within a key`;
      case 'not_a_schema': {
        const keys = fragment && unknownKeysAt(this.json, fragment);
        return keys
          ? `, and has unknown keys (${keys}); ${POINT_FURTHER}`
          : `; point to one, ${example}`;
      }
      default:
        return undefined;
    }
  }
}
