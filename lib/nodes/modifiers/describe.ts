import type { Mismatch } from '../../core/mismatch';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { NodeOf, Template } from '../../types/infer';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { applyMessage } from '../../wording/messages';
import { checkNotes } from '../kit/arguments';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

export interface Notes {
  /** A short name, for JSON Schema. */
  readonly title?: string | undefined;
  /** What the value means, for JSON Schema. */
  readonly description?: string | undefined;
  /** Sample values, for JSON Schema and `exampleOf`. */
  readonly examples?: readonly unknown[] | undefined;
  /** The name of a custom format, for JSON Schema. The template does the checking. */
  readonly format?: string | undefined;
  /** Says in JSON Schema that the value should no longer be used. It checks nothing. */
  readonly deprecated?: boolean | undefined;
  /** Says in JSON Schema that only responses have the value. It checks nothing. */
  readonly readOnly?: boolean | undefined;
  /** Says in JSON Schema that only requests have the value. It checks nothing. */
  readonly writeOnly?: boolean | undefined;
  /** The default that JSON Schema shows. To fill one in, use `Default`. */
  readonly default?: unknown;

  /** Takes the place of the message of each mismatch within. */
  readonly message?: string | ((mismatch: Mismatch) => string) | undefined;
}

/** Keys that start with `x-` are exported too. `Notes` lacks them, so that any interface can be one. */
export interface ExtendedNotes extends Notes {
  readonly [extension: `x-${string}`]: unknown;
}

class DescribeSchema extends Wrapper {
  private readonly modes: Modes | undefined;

  constructor(
    inner: SchemaNode,
    private readonly notes: Notes,
  ) {
    super(inner);
    const { message } = notes;
    if (message !== undefined) this.modes = { message: (each) => applyMessage(message, each) };
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true, message: this.modes?.message };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return this.modes && walk.findings
      ? walk.delegate(this.inner, value, this.modes)
      : this.next.evaluate(value, walk);
  }

  override '~expression'(): unknown {
    return wrapperCall(Describe, 'notes', [this.inner, this.notes]);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { format, examples: given = [], default: fallback, message: _, ...others } = this.notes;
    const values = fallback === undefined ? given : [...given, fallback];
    const [schema, samples] = json.sampled(this.inner, values);
    const encoded = samples.map((sample, index) => sample ?? values[index]);
    const examples = encoded.slice(0, given.length).filter(isJSON);
    return {
      ...(format === undefined ? schema : withFormat(schema, format)),
      ...copy(others),
      ...(examples.length > 0 && { examples }),
      ...(isJSON(encoded[given.length]) && { default: encoded[given.length] }),
    };
  }

  override example(make: ExampleMaker): unknown {
    const given = this.notes.examples?.find((example) => make.accepts(this.inner, example));
    return given ?? make.of(this.inner);
  }
}

/** A format that the template has already is still to be checked. */
function withFormat(schema: JSONSchema, format: string): JSONSchema {
  if (schema.format === undefined || schema.format === format) return { ...schema, format };
  const allOf = [...((schema.allOf as JSONSchema[]) ?? []), { format: schema.format }];
  return { ...schema, format, allOf };
}

/**
 * Matches what the template does, and adds notes. `message` replaces the messages of its
 * mismatches. The others are exported to JSON Schema: `title`, `description`, `examples`, `format`,
 * `default`, `deprecated`, `readOnly`, `writeOnly` and keys that start with `x-`.
 * @example new Validator(7, Describe(Range(18, 99), { message: 'Too young' })).failureMessage; // => 'Too young'
 */
function describeHelper<const T extends Template>(
  template: T,
  notes: Notes | ExtendedNotes,
): NodeOf<T> {
  checkNotes(notes);
  return helper(wrapperCall(Describe, 'notes', [template, notes]), (context) => {
    context.watch(notes);
    return new DescribeSchema(context.compile(template), copy(checkNotes(notes)));
  });
}

export const Describe = /* @__PURE__ */ defineHelper('Describe', 2, describeHelper);
