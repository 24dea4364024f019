import { checkOptions, demand, type Allowed } from '../../core/arguments';
import type { Mismatch } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import type { Print } from '../../print/print';
import { clip, escape } from '../../print/text';
import type { NodeOf, Template } from '../../types/infer';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { attempt, isArray, isFunction } from '../../values/kinds';
import { helper, printHelper } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

export interface Notes {
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  /** Takes the place of the message of each mismatch within. */
  readonly message?: string | ((mismatch: Mismatch) => string);
}

const MESSAGE_LIMIT = 1900;

class DescribeSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly notes: Notes,
  ) {
    super(inner);
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { findings } = walk;
    if (!findings || this.notes.message === undefined) return this.inner.evaluate(value, walk);
    const outer = findings.reword;
    findings.reword = (mismatch) => ({ ...mismatch, message: this.#messageFor(mismatch) });
    const output = this.inner.evaluate(value, walk);
    findings.reword = outer;
    return output;
  }

  /** A function may quote the data, so all but the standard message within its text is escaped. */
  #messageFor(mismatch: Mismatch): string {
    const { message } = this.notes;
    if (typeof message === 'string') return clip(message, MESSAGE_LIMIT);
    const text = attempt(() => message!(mismatch));
    if (typeof text !== 'string') return mismatch.message;
    const parts = clip(text, MESSAGE_LIMIT * 2).split(mismatch.message);
    return clip(parts.map(escape).join(mismatch.message), MESSAGE_LIMIT);
  }

  override source(print: Print): string {
    return printHelper(print, 'Describe', this.inner, this.notes);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { title, description } = this.notes;
    const examples = this.notes.examples?.filter(isJSON);
    return {
      ...json.of(this.inner),
      ...(title !== undefined && { title }),
      ...(description !== undefined && { description }),
      ...(examples?.length && { examples }),
    };
  }

  override example(make: ExampleMaker): unknown {
    const given = this.notes.examples?.find((example) => make.accepts(this.inner, example));
    return given ?? make.of(this.inner);
  }
}

/** `T`, with notes for JSON Schema and a failure message of its own. */
export function Describe<const T extends Template>(template: T, notes: Notes): NodeOf<T> {
  const text: Allowed = { is: 'a string', test: (value) => typeof value === 'string' };
  const checked = (): Notes =>
    checkOptions('Describe', notes, {
      title: text,
      description: text,
      examples: { is: 'an array', test: isArray },
      message: {
        is: 'a string or a function',
        test: (value) => typeof value === 'string' || isFunction(value),
      },
    });
  demand(notes, 'Describe: the notes', 'a hash', notes);
  checked();
  return helper('Describe', [template, notes], (context) => {
    context.watch(notes);
    return new DescribeSchema(context.compile(template), copy(checked()));
  });
}
