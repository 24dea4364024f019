import type { JSONSchema } from './core/json-writer';
import type { SchemaNode } from './core/node';
import { outcomeOf, type Outcome } from './engine/async-rules';
import type { Checker } from './engine/checker';
import { toJSONSchema, type JSONSchemaOptions } from './json-schema/export/export';
import { eachKeyMessage } from './reports/by-key';
import { standardIssue, type StandardIssue } from './reports/issues';
import type { RowsInLists } from './types/form-libraries';
import type { IfDoes, IfWaits } from './types/waits';
import { messageOf } from './wording/wording';

export type { StandardIssue };

export type StandardResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly StandardIssue[] };

export interface StandardOptions {
  /** Further options. The JSON Schema methods read `unrepresentable` from here. */
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface StandardExportOptions extends StandardOptions {
  /** The kind of JSON Schema to write, as for `toJSONSchema`. */
  readonly target: string;
}

/** Standard Schema v1 and Standard JSON Schema v1. */
export interface StandardProperties<Output, Input, Waits extends boolean = boolean> {
  readonly version: 1;
  readonly vendor: 'hashema';
  /** A number is the index that `list.map(validate)` passes. */
  readonly validate: (
    value: unknown,
    options?: StandardOptions | number,
  ) => IfWaits<
    Waits,
    StandardResult<Output> | Promise<StandardResult<Output>>,
    StandardResult<Output>
  >;
  /** `libraryOptions` may hold `unrepresentable`, which is `'any'` by default. */
  readonly jsonSchema: Readonly<
    Record<'input' | 'output', (options: StandardExportOptions) => JSONSchema>
  >;
  readonly types?:
    | {
        readonly input: IfDoes<Waits, 'castRows', RowsInLists<Input>, Input>;
        readonly output: Output;
      }
    | undefined;
}

export function standardPropertiesOf(
  schema: SchemaNode,
  ready: () => Checker,
): StandardProperties<unknown, unknown, true> {
  const exporter =
    (io: 'input' | 'output') =>
    (options: StandardExportOptions): JSONSchema => {
      const unrepresentable = options?.libraryOptions?.unrepresentable ?? 'any';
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
      const outcome = outcomeOf(ready(), value);
      return 'then' in outcome ? outcome.then(resultOf) : resultOf(outcome);
    },
    jsonSchema: { input: exporter('input'), output: exporter('output') },
  };
}

function resultOf({ output, findings }: Outcome): StandardResult<unknown> {
  if (!findings) return { value: output };
  const { list, limits } = findings;
  const issues: StandardIssue[] = [];
  const add = (location: readonly unknown[], message: string): void => {
    issues.push(standardIssue(location, message));
  };
  for (const finding of list) {
    if (finding.problem.keys) eachKeyMessage({ finding, limits }, limits.messages, add);
    else add(finding.location, messageOf(finding, limits));
  }
  return { issues };
}
