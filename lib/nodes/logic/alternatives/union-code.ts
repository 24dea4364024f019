import { BestMatch, type Counts } from '../../../core/best-match';
import { INVALID } from '../../../core/invalid';
import type { SchemaNode } from '../../../core/node';
import type { CodeWriter, Exits } from '../../../core/protocol';
import { literalsOf } from '../../kit/literals';
import type { Guard } from './dispatch';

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

/** The statements that take an object `v` to the alternatives that its tag leaves. */
export function emitGuarded(code: CodeWriter, exits: Exits, guard: Guard): string {
  const literals = [...guard.holders.keys()];
  const numbered = literals.length > MANY;
  const numbers = new Map(literals.map((literal, index) => [literal, index]));
  const cases = literals.map(
    (literal, index) =>
      `case ${numbered ? index : code.constant(literal)}:${emitChoice(code, exits, guard.candidates(literal))}`,
  );
  const tag = `v[${code.constant(guard.key)}]`;
  const subject = numbered ? `${code.constant(numbers)}.get(${tag})` : tag;
  const otherwise = emitChoice(code, exits, guard.untagged);
  return `if(typeof v==="object"&&v!==null)switch(${subject}){${cases.join('')}default:${otherwise}}`;
}

/** The statement that ends a routine with the best of some alternatives. */
export function emitChoice(code: CodeWriter, exits: Exits, nodes: readonly SchemaNode[]): string {
  // After a match that bends the data the nodes try on, and may then find it too deep.
  const matters = exits.building || code.counting || !code.plain;
  const first = matters ? nodes.findIndex((node) => code.canConvert(node)) : -1;
  const outright = first < 0 || first === nodes.length - 1 ? nodes : nodes.slice(0, first);
  const rivals = nodes.slice(outright.length);
  return exits.with((output) => {
    const tests = outright.map((node) => code.check(node, 'v', output));
    if (rivals.length) tests.push(emitOffers(code, BestMatch, rivals, 'v', output));
    return tests.join('||') || 'false';
  });
}

/** An expression that offers each node's output to a judge, such as a `Choice`, and takes its word. */
export function emitOffers(
  code: CodeWriter,
  Judge: new (tally: Counts) => Pick<BestMatch, 'offer' | 'finish'>,
  nodes: readonly SchemaNode[],
  value: string,
  output: string | undefined,
): string {
  const judge = code.variable();
  const invalid = code.constant(INVALID);
  const offers = code.under({ counting: true }, () =>
    nodes
      .map(
        (node) => `${judge}.offer(${code.check(node, value, output)}?${output ?? true}:${invalid})`,
      )
      .join('||'),
  );
  const verdict = `(${output ? `${output}=` : ''}${judge}.finish())!==${invalid}`;
  return `(${judge}=new ${code.constant(Judge)}(${code.tally}),${offers},${verdict})`;
}
