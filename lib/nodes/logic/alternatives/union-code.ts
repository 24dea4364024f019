import { BestMatch } from '../../../core/best-match';
import { INVALID } from '../../../core/invalid';
import { measureOf } from '../../../core/measure';
import type { SchemaNode } from '../../../core/node';
import type { CodeWriter, Exits } from '../../../core/protocol';
import { literalsOf } from '../../kit/literals';
import type { Dispatch } from './dispatch';

/** Beyond this many literals, looking a value up is quicker than comparing it with each. */
const MANY = 24;

/** An expression for alternatives that are all leaves. */
export function emitLeaves(
  code: CodeWriter,
  node: SchemaNode,
  leaves: readonly SchemaNode[],
  value: string,
): string {
  const literals = leaves.length > MANY && literalsOf(node, true);
  if (literals) return `${code.constant(new Set(literals))}.has(${value})`;
  return leaves.map((leaf) => code.check(leaf, value)).join('||');
}

/** A `switch` that takes an object `v` to the alternatives that its discriminator leaves. */
export function emitDispatch(code: CodeWriter, exits: Exits, dispatch: Dispatch): string {
  const literals = [...dispatch.byLiteral.keys()];
  const numbered = literals.length > MANY;
  const numbers = new Map(literals.map((literal, index) => [literal, index]));
  const cases = literals.map(
    (literal, index) =>
      `case ${numbered ? index : code.constant(literal)}:${emitChoice(code, exits, dispatch.candidates(literal))}`,
  );
  const tag = `v[${code.constant(dispatch.key)}]`;
  const subject = numbered ? `${code.constant(numbers)}.get(${tag})` : tag;
  const otherwise = emitChoice(code, exits, dispatch.untagged);
  return `if(typeof v==="object"&&v!==null)switch(${subject}){${cases.join('')}default:${otherwise}}`;
}

/** The statement that ends a routine with the best of some alternatives. */
export function emitChoice(code: CodeWriter, exits: Exits, nodes: readonly SchemaNode[]): string {
  // After a match with a cast or a stripped key, the interpreter goes on to look for a better one.
  // For a verdict the first match is enough, unless a later try could throw or be too deep.
  const mayThrow = !code.plain || nodes.some((node) => measureOf(node).runsUserCode);
  const needsBest = exits.building || code.counting || mayThrow;
  const first = needsBest ? nodes.findIndex((node) => code.canConvert(node)) : -1;
  const firstMatchWins = first < 0 || first === nodes.length - 1 ? nodes : nodes.slice(0, first);
  const competing = nodes.slice(firstMatchWins.length);
  return exits.with((output) => {
    const tests = firstMatchWins.map((node) => code.check(node, 'v', output));
    if (competing.length) {
      const best = competing.some((node) => measureOf(node).usesCache)
        ? `${code.tally}.memo.bestMatch(${code.constant(competing)},v,${code.depth},w)`
        : `new ${code.constant(BestMatch)}(${code.tally})`;
      tests.push(emitOffers(code, best, competing, output));
    }
    return tests.join('||') || 'false';
  });
}

/** An expression that offers each node's output for `v` to a new `BestMatch`, or the like. */
export function emitOffers(
  code: CodeWriter,
  createPicker: string,
  nodes: readonly SchemaNode[],
  output: string | undefined,
): string {
  const picker = code.variable();
  const invalid = code.constant(INVALID);
  const offer = (node: SchemaNode): string =>
    `${picker}.offer(!${picker}.skipsNext&&${code.check(node, 'v', output)}?${output ?? true}:${invalid})`;
  const offers = code.under({ counting: true }, () => nodes.map(offer).join('||'));
  const verdict = `(${output ? `${output}=` : ''}${picker}.finish())!==${invalid}`;
  return `(${picker}=${createPicker},${offers},${verdict})`;
}
