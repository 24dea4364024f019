import {
  compile,
  InvalidSchemaError,
  structureOf,
  type Mismatch,
  type Options,
  type Schema,
  type Template,
} from '../../index';
import type { Flags } from '../command-line';
import { Failure } from '../failure';
import { MAX_MISMATCHES } from '../limits';

const OPTION_FLAGS = ['cast', 'extra-keys', 'indifferent-access'] as const;

/** Checks records against a template or a compiled schema, whose rules may be async. */
export class Checker {
  /** A record with this many mismatches may have more. */
  readonly maxMismatches: number;
  readonly schema: Schema;
  private isAsync = false;

  constructor(name: string, template: unknown, flags: Flags) {
    const own = optionsOfCompiled(template);
    const given = OPTION_FLAGS.find((flag) => flag in flags);
    if (own && given) {
      throw new Failure(
        `--${given} cannot change ${name}, which is already compiled; give the option to compile, or export the template`,
      );
    }
    this.maxMismatches = own?.maxMismatches ?? MAX_MISMATCHES;
    this.schema = own ? (template as Schema) : compile(template as Template, optionsFrom(flags));
  }

  /** The fast path for a valid record. If it gives `false`, `mismatchesOf` decides. */
  passesSyncCheck(value: unknown): boolean {
    if (this.isAsync) return false;
    try {
      return this.schema.matches(value);
    } catch (error) {
      if (!(error instanceof InvalidSchemaError)) throw error;
      // Either a rule is async, or the schema has a fault that will be thrown again.
      this.isAsync = true;
      return false;
    }
  }

  async mismatchesOf(value: unknown): Promise<readonly Mismatch[]> {
    const result = await this.schema.safeParseAsync(value);
    return result.success ? [] : result.mismatches;
  }
}

/** It may come from another copy of the package, so `instanceof` would not do. */
function optionsOfCompiled(template: unknown): Options | undefined {
  const schema = template as Schema | undefined;
  const isSchema = typeof schema?.safeParseAsync === 'function' && '~structure' in schema;
  return isSchema ? structureOf(schema).options : undefined;
}

function optionsFrom(flags: Flags): Options {
  return {
    cast: flags.cast ?? false,
    extraKeys: flags['extra-keys'] ?? 'reject',
    indifferentAccess: flags['indifferent-access'] ?? false,
    maxMismatches: MAX_MISMATCHES,
  };
}
