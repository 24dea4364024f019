import { checkArgument } from '../../core/arguments';
import { measure } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import { structureOf, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isArray } from '../../values/kinds';
import { assertNotRenamed } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { ArraySchema } from './array';

const COMMA = ',';

class SplitSchema extends BuiltInNode {
  private readonly separator: string;
  constructor(
    private readonly element: SchemaNode,
    private readonly list: SchemaNode,
    private readonly written: string,
    inForm: boolean,
  ) {
    super(measure([list], true));
    // A form has turned each line break of the text into `\n`.
    this.separator = inForm ? written.replaceAll('\r\n', '\n') : written;
  }

  override '~structure'(): Structure {
    const takes = (value: unknown): boolean => typeof value === 'string' || isArray(value);
    return { takes, elements: { positions: [], rest: this.element } };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    return walk.delegate(this.list, partsOf(value, this.separator));
  }

  override '~expression'(): unknown {
    const separator = this.written === COMMA ? undefined : this.written;
    return helperCall('Split', this.element, separator);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const parts = code.variable();
    const split = `${code.constant(partsOf)}(${value},${code.constant(this.separator)})`;
    return `${parts}=${split},${code.check(this.list, parts, output)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    const list = json.of(this.list);
    if (json.io === 'output') return list;
    if (structureOf(this.element).type !== 'String') json.refuse(this, 'the parts of a string');
    return { ...list, type: ['array', 'string'] };
  }

  override example(make: ExampleMaker): unknown {
    return make.of(this.list);
  }
}

/** The parts of a text. Any other value stays as it is. */
function partsOf(value: unknown, separator: string): unknown {
  if (typeof value !== 'string') return value;
  return value.trim() === '' ? [] : value.split(separator).map((part) => part.trim());
}

/**
 * Splits a string at a separator, which is a comma by default, and checks each trimmed part against
 * a template. It accepts an array too.
 * @example compile(Split(String)).parse('tea, milk'); // => ['tea', 'milk']
 */
function splitHelper<const T extends Template>(
  element: T,
  ...[separator = COMMA]:
    [separator?: string | undefined] | [index: number, list: readonly unknown[]]
): RequiredNode<Infer<T>[], string | InferInput<T>[], WaitsOf<T>> {
  const usable = typeof separator === 'string' && separator !== '';
  checkArgument(usable, 'Split: the separator', 'a string of one character or more', separator);
  return helper(
    helperCall('Split', element, separator === COMMA ? undefined : separator),
    (context) => {
      const node = assertNotRenamed(context.compile(element, 0), context);
      return new SplitSchema(node, new ArraySchema(node, false), separator, context.options.inForm);
    },
  );
}

export const Split = /* @__PURE__ */ defineHelper('Split', 2, splitHelper);
