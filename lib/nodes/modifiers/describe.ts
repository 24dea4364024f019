import { checkArgument, checkOptions, MESSAGE, type AllowedValues } from '../../core/arguments';
import type { Mismatch } from '../../core/mismatch';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { NodeOf, Template } from '../../types/infer';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { isArray } from '../../values/kinds';
import { applyMessage } from '../../wording/wording';
import { defineHelper } from '../kit/define-helper';
import { helper, wrapperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

export interface Notes {
  readonly title?: string | undefined;
  readonly description?: string | undefined;
  readonly examples?: readonly unknown[] | undefined;
  /** The name of a custom format, for JSON Schema. The template does the checking. */
  readonly format?: string | undefined;
  /** Takes the place of the message of each mismatch within. */
  readonly message?: string | ((mismatch: Mismatch) => string) | undefined;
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
    const { title, description, format, examples: given = [] } = this.notes;
    const [schema, samples] = json.sampled(this.inner, given);
    const examples = samples.map((sample, index) => sample ?? given[index]).filter(isJSON);
    return {
      ...(format === undefined ? schema : withFormat(schema, format)),
      ...(title !== undefined && { title }),
      ...(description !== undefined && { description }),
      ...(examples.length > 0 && { examples }),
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

function describeHelper<const T extends Template>(template: T, notes: Notes): NodeOf<T> {
  const text: AllowedValues = { is: 'a string', test: (value) => typeof value === 'string' };
  const checked = (): Notes =>
    checkOptions('Describe', notes, {
      title: text,
      description: text,
      format: text,
      examples: { is: 'an array', test: isArray },
      message: MESSAGE,
    });
  checkArgument(notes, 'Describe: the notes', 'a hash', notes);
  checked();
  return helper(wrapperCall(Describe, 'notes', [template, notes]), (context) => {
    context.watch(notes);
    return new DescribeSchema(context.compile(template), copy(checked()));
  });
}

/** `T`, with notes for JSON Schema and a failure message of its own. */
export const Describe = /* @__PURE__ */ defineHelper('Describe', 2, describeHelper);
