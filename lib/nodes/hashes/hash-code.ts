import type { CodeWriter, Fields } from '../../core/protocol';
import { isUniversal } from '../../values/keys';
import { isArray, isHash } from '../../values/kinds';
import { Leaf } from '../kit/leaf';

/** Up to here, comparing a key with each declared name is faster than looking it up. */
const NARROW = 24;

/** Beyond this, a statement for each key makes a function too long for engines to optimise. */
const WIDE = 256;

/** The statements that check a hash's kind and its declared keys, with `others` for the rest. */
export function emitHash(code: CodeWriter, fields: Fields, others: string): string {
  const unusual = `v.constructor!==${code.constant(Object)}||${code.constant(isArray)}(v)||typeof v==="function"`;
  // Spelled out, this is quicker than `v?.constructor`.
  const guard = `if(v===null||v===void 0||(${unusual})&&!${code.constant(isHash)}(v))return false;`;
  const wide = fields.keys.length > WIDE;
  const statements = fields.nodes.map((node, index) => {
    const key = wide ? 'k' : code.constant(fields.keys[index]);
    const universal = isUniversal(fields.keys[index]);
    const present = universal ? `${code.constant(Object.hasOwn)}(v,${key})` : `(${key} in v)`;
    const read = universal ? `${present}?v[${key}]:void 0` : `v[${key}]`;
    const rejectsUndefined = node instanceof Leaf ? !node.check(undefined) : 'takes' in node;
    const missing =
      node.presence === 'required' && !rejectsUndefined ? `x===void 0&&!${present}||` : '';
    return `x=${read};if(${missing}!${code.check(node, 'x')})return false;`;
  });
  const values = wide ? emitLoop(code, fields.keys, statements) : statements.join('');
  // The interpreter looks at the other keys last, but first is quicker.
  return `${guard}${code.enter}let x;${code.plain ? others + values : values + others}`;
}

/** A loop that runs each key `k`'s statement, in which equal statements stand once. */
function emitLoop(code: CodeWriter, keys: readonly unknown[], statements: string[]): string {
  const numbers = new Map(statements.map((statement, index) => [statement, index]));
  const choices = code.constant(statements.map((statement) => numbers.get(statement)));
  const cases = Array.from(numbers, ([statement, number]) => `case ${number}:${statement}break;`);
  return `for(let j=0;j<${keys.length};j++){const k=${code.constant(keys)}[j];switch(${choices}[j]){${cases.join('')}}}`;
}

/** A loop that runs `statement` for each undeclared key `k`. */
export function emitUndeclared(
  code: CodeWriter,
  keys: readonly unknown[],
  statement: string,
): string {
  const names = keys.filter((key) => typeof key === 'string');
  const tests =
    names.length > NARROW
      ? [`k!==${code.constant(names)}[i++]`, `!${code.constant(new Set(names))}.has(k)`]
      : names.map((name) => `k!==${code.constant(name)}`);
  tests.push(`${code.constant(Object.prototype.hasOwnProperty)}.call(v,k)`);
  return `{let i=0;for(const k in v)if(${tests.join('&&')})${statement}}`;
}
