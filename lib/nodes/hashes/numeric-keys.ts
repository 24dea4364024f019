import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import { structureOf, unwrap, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { somePeer } from '../kit/blank';
import { literalsOf } from '../kit/literals';
import { Wrapper } from '../kit/wrapper';
import { STRING } from '../scalars/type';
import { textOf } from './loose-key-table';

/**
 * A template for keys that accepts numbers, such as `Number` or `Range(1, 9)`. JavaScript stores the
 * key 7 as the text `'7'`, so that text is tried as a number too. Other spellings, as `'07'`, are not.
 */
class NumericKeysSchema extends Wrapper {
  private numeric: boolean | undefined = undefined;

  override '~structure'(): Structure {
    return { peers: [this.inner] };
  }

  /** It is decided at first use, since it may depend on a `Lazy`. */
  private get acceptsNumbers(): boolean {
    return (this.numeric ??= acceptsNumbers(this.inner));
  }

  override evaluate(text: unknown, walk: Walk): unknown {
    if (walk.accepts(this.inner, text)) return text;
    const number = Number(text);
    const matches = `${number}` === text && this.acceptsNumbers && walk.accepts(this.inner, number);
    return matches ? text : INVALID;
  }

  override emit(code: CodeWriter, text: string, output?: string): string {
    if (!isComplete(this.inner)) return code.callOut(this, text, output);
    const number = code.variable();
    const asNumber = `""+(${number}=+${text})===${text}&&${code.ask(this.inner, number)}`;
    return `(${code.ask(this.inner, text)}||${asNumber})&&${code.give(output, text)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { inner } = this;
    if (!this.acceptsNumbers) return json.of(inner);
    const literals = literalsOf(inner, true);
    if (literals) return json.values(literals.map(textOf));
    const pattern = PATTERNS[structureOf(unwrap(inner)).type ?? ''];
    return pattern ? json.pattern(pattern) : json.refuse(inner, 'keys that are read as numbers');
  }
}

/** Text that is sure to be how JavaScript writes such a number. */
const PATTERNS: Record<string, RegExp | undefined> = {
  Integer: /^(?:0|-?[1-9]\d{0,14})$/,
  Number: /^(?:0|-?[1-9]\d{0,14}|-?(?:0|[1-9]\d{0,8})\.\d{0,5}[1-9])$/,
};

function acceptsNumbers(node: SchemaNode): boolean {
  const { parts = [] } = structureOf(unwrap(node));
  return (
    !parts.includes(STRING) && somePeer(node, ({ castKinds }) => castKinds?.includes('Number'))
  );
}

/** Whether the node has no `Lazy` or recursion, so that it can be looked into while compiling. */
function isComplete(node: SchemaNode): boolean {
  return measureOf(node).weight < Infinity;
}

/** The node for the text of keys, given the node of the `keys` option. */
export function withNumericKeys(keys: SchemaNode): SchemaNode {
  return isComplete(keys) && !acceptsNumbers(keys) ? keys : new NumericKeysSchema(keys);
}
