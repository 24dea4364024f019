import type { Mismatch } from './core/mismatch';
import type { SchemaNode } from './core/node';
import type { JSONSchema } from './core/protocol';
import { toJSONSchema, type JSONSchemaOptions } from './json-schema/export/export';
import { keyText } from './print/pointer';
import { keyByKey } from './reports/by-key';

export type ParseResult<Output> =
  | { readonly success: true; readonly data: Output }
  | { readonly success: false; readonly mismatches: readonly Mismatch[] };

export interface StandardIssue {
  readonly message: string;
  readonly path: readonly PropertyKey[];
}

export interface StandardExportOptions {
  readonly target: string;
  /** May hold `unrepresentable`. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** Standard Schema v1 and Standard JSON Schema v1. */
export interface StandardProperties<Output, Input> {
  readonly version: 1;
  readonly vendor: 'hashema';
  readonly validate: (
    value: unknown,
  ) =>
    | { readonly value: Output; readonly issues?: undefined }
    | { readonly issues: readonly StandardIssue[] };
  readonly jsonSchema: Readonly<
    Record<'input' | 'output', (options: StandardExportOptions) => JSONSchema>
  >;
  readonly types?: { readonly input: Input; readonly output: Output } | undefined;
}

export function standardPropertiesOf<Output, Input>(
  schema: SchemaNode,
  safeParse: (value: unknown) => ParseResult<Output>,
): StandardProperties<Output, Input> {
  const exporter =
    (io: 'input' | 'output') =>
    (options: StandardExportOptions): JSONSchema => {
      const unrepresentable = options?.libraryOptions?.unrepresentable;
      return toJSONSchema(schema, {
        target: options?.target,
        io,
        unrepresentable,
      } as JSONSchemaOptions);
    };
  return {
    version: 1,
    vendor: 'hashema',
    validate(value) {
      const result = safeParse(value);
      if (result.success) return { value: result.data };
      const issues = Array.from(keyByKey(result.mismatches), ({ message, location }) => ({
        message,
        path: location.map(propertyKeyOf),
      }));
      return { issues };
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}

function propertyKeyOf(key: unknown): PropertyKey {
  return typeof key === 'number' || typeof key === 'symbol' ? key : keyText(key);
}
