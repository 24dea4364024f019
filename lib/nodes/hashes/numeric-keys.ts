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
import { textOf } from './loose-key-table';

/**
 * A template for keys that accepts numbers, such as `Number` or `Range(1, 9)`. JavaScript stores the
 * key 7 as the text `'7'`, so that text is tried as a number too. Other spellings, as `'07'`, are not.
 */
class NumericKeysSchema extends Wrapper {
  private branches: SchemaNode[] | undefined = undefined;

  override '~structure'(): Structure {
    return { peers: [this.inner] };
  }

  /** They are found at first use, since they may depend on a `Lazy`. */
  private get numericBranches(): SchemaNode[] {
    return (this.branches ??= numericBranchesOf(this.inner));
  }

  override evaluate(text: unknown, walk: Walk): unknown {
    if (walk.accepts(this.inner, text)) return text;
    const number = Number(text);
    const accepts = (node: SchemaNode): boolean => walk.accepts(node, number);
    const matches =
      `${number}` === text && this.numericBranches.some(accepts) && accepts(this.inner);
    return matches ? text : INVALID;
  }

  override emit(code: CodeWriter, text: string, output?: string): string {
    if (!isComplete(this.inner)) return code.callOut(this, text, output);
    const number = code.variable();
    const accepts = (node: SchemaNode): string => code.ask(node, number);
    const inBranch = this.numericBranches.map(accepts).join('||');
    const asNumber = `""+(${number}=+${text})===${text}&&(${inBranch})&&${accepts(this.inner)}`;
    return `(${code.ask(this.inner, text)}||${asNumber})&&${code.give(output, text)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { inner } = this;
    if (this.numericBranches.length === 0) return json.of(inner);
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

/** The alternatives that are about numbers. One that may take any string, as `Not` does, reads text. */
function numericBranchesOf(node: SchemaNode): SchemaNode[] {
  const structure = structureOf(unwrap(node));
  const branches = structure.resolve ? [structure.resolve()] : structure.alternatives;
  if (branches) return branches.flatMap(numericBranchesOf);
  const isNumeric =
    somePeer(node, ({ castKinds }) => castKinds?.includes('Number')) &&
    !somePeer(node, ({ type }) => type === 'String');
  return isNumeric ? [node] : [];
}

/** Whether the node has no `Lazy` or recursion, so that it can be looked into while compiling. */
function isComplete(node: SchemaNode): boolean {
  return measureOf(node).weight < Infinity;
}

/** The node for the text of keys, given the node of the `keys` option. */
export function withNumericKeys(keys: SchemaNode): SchemaNode {
  return isComplete(keys) && numericBranchesOf(keys).length === 0
    ? keys
    : new NumericKeysSchema(keys);
}
