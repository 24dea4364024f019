import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { PartWriter } from '../../core/part-checker';
import type { CodeWriter, Exits, ExtraKeyPolicy } from '../../core/protocol';
import { isUniversal } from '../../values/keys';
import { isArray, isHash } from '../../values/kinds';
import { Leaf } from '../kit/leaf';
import { KeyScanner } from './key-scanner';
import { emitOutput, type OutputField } from './output-code';
import type { HashPlan } from './plan';

/** Up to here, comparing a key with each declared name is faster than looking it up. */
const NARROW = 24;

/** With this many keys that may be absent, a `KeyScanner` can pay. */
const MANY_OPTIONAL = 16;

/** Beyond this, a statement for each key makes a function too long for engines to optimise. */
export const WIDE = 256;

/**
 * Writes the routine that checks a hash `v`. In it `o` is the output, `k` a key, `x` its value and `y`
 * that value's output. Under `indifferentAccess`, `l` says how `v` spells the keys.
 */
export class HashCode {
  /** Whether the output is a copy even where nothing changes. */
  private readonly alwaysCopies: boolean;
  /** Whether the routine has the words of a `KeyScanner`: in `b0`, `b1` and so on, or as the list `b`. */
  private isScanned = false;

  constructor(
    private readonly node: SchemaNode,
    private readonly plan: HashPlan,
    private readonly code: CodeWriter,
    private readonly exits: Exits,
  ) {
    this.alwaysCopies = measureOf(node).converts && !code.preserving;
  }

  write(): string {
    const { plan, code, exits } = this;
    const start = `${this.typeCheck()}${this.fallbackCases()}${code.enter}${this.scan()}let x,y,o,changed=false,stripped=0,refused=false;`;
    const declared = plan.nodes.length > WIDE ? this.keysInLoop() : this.keysInLine();
    const values = this.undeclaredValues();
    const keySet = this.keySet();
    // The interpreter looks for extra keys last. First is quicker, if no value's check can throw.
    const keysFirst = code.plain && plan.simple && !measureOf(this.node).runsUserCode;
    const checks = keysFirst ? keySet + declared + values : declared + values + keySet;
    const count = code.counting ? `${code.tally}.strips+=stripped;` : '';
    return start + checks + count + exits.accept(this.alwaysCopies ? 'o' : 'changed||stripped?o:v');
  }

  /** The statements that explain a simple hash. `m` and `z` collect its missing and extra keys. */
  explanation(parts: PartWriter): string {
    const { code, plan } = this;
    const hash = code.constant(this.node);
    const fields = plan.nodes.map((node, index) => {
      const key = code.constant(plan.table.keys[index]);
      const { read, present } = this.access(index, `${index}`, key);
      const isAbsent = plan.isRequired(index) ? `x===void 0&&!${present}||` : '';
      const explain = `if(${hash}.explainField(${index},x,v,e))(m??=[]).push(${key})`;
      return `x=${read};if(${isAbsent}${parts.fails(node, key)})${parts.withWalk(explain)}`;
    });
    const extraKeys = plan.extraKeys === 'reject' ? this.eachUndeclared('(z??=[]).push(k)') : '';
    const problem = '{code:"keys",keys:{missingKeys:m??[],extraKeys:z??[]}}';
    const report = `if(m||z)${parts.withWalk(`e.report(${hash},v,${problem},n)`)}`;
    return `${this.typeCheck()}${parts.enter}const n=e.failures;let m,z;${fields.join('')}${extraKeys}${report}`;
  }

  private scan(): string {
    const { code, plan } = this;
    const optional = plan.nodes.filter((_, index) => !plan.isRequired(index));
    if (!plan.table.direct || optional.length < MANY_OPTIONAL) return '';
    this.isScanned = true;
    const scanner = new KeyScanner(plan.table.keys);
    const words = `${code.constant(scanner)}.scan(v)`;
    if (plan.nodes.length > WIDE) return `const b=${words}.slice();`;
    const copies = Array.from({ length: scanner.wordCount }, (_, word) => `b${word}=b[${word}]`);
    return `const b=${words},${copies};`;
  }

  /** A test of the scanner's bit at a position, which in a loop is a variable. */
  private mayHave(position: string): string {
    const word = this.plan.nodes.length > WIDE ? `b[${position}>>5]` : `b${+position >> 5}`;
    return `(${word}>>${position}&1)`;
  }

  private typeCheck(): string {
    const { code, exits, plan } = this;
    const unusual = `v.constructor!==${code.constant(Object)}||${code.constant(isArray)}(v)||typeof v==="function"`;
    // Spelled out, this is quicker than `v?.constructor`.
    const noHash = `v===null||v===void 0||(${unusual})&&!${code.constant(isHash)}(v)`;
    if (plan.table.direct) return `if(${noHash})${exits.reject}`;
    // A Map is accepted too, and is left to the interpreter.
    return `if(${noHash})${this.fallBack()}const l=${code.constant(plan.table)}.spellingOf(v);`;
  }

  private fallbackCases(): string {
    return (
      this.plan.undeclaredRules?.emitFallback(this.code, this.eachUndeclared, this.fallBack) ?? ''
    );
  }

  private readonly fallBack = (): string =>
    this.exits.with((output) => this.code.callOut(this.node, 'v', output));

  /** Each key has variables of its own, so that one literal can make the output. */
  private keysInLine(): string {
    const { code, plan, exits } = this;
    const fields = plan.nodes.map((node, index) => {
      const item = exits.building ? code.variable() : 'x';
      const result = exits.building && code.canConvert(node) ? code.variable() : item;
      const key = code.constant(plan.table.keys[index]);
      return this.field(index, `${index}`, key, item, result);
    });
    const checks = fields.map(({ check }) => check).join('');
    return exits.building ? checks + emitOutput(code, fields) : checks;
  }

  /** A loop runs the statements of each key `k` at the position `j`. Equal ones are written once. */
  private keysInLoop(): string {
    const { code, plan, exits } = this;
    const statements = plan.nodes.map((node, index) => {
      const converts = exits.building && code.canConvert(node);
      const { check, result, condition } = this.field(index, 'j', 'k', 'x', converts ? 'y' : 'x');
      if (!exits.building) return check;
      return `${check}if(${condition ?? true})${this.store(`${code.constant(plan.names)}[j]`, result)}`;
    });
    const numbers = new Map(statements.map((statement, index) => [statement, index]));
    const choices = code.constant(statements.map((statement) => numbers.get(statement)));
    const cases = Array.from(numbers, ([statement, number]) => `case ${number}:${statement}break;`);
    const body = `const k=${code.constant(plan.table.keys)}[j];switch(${choices}[j]){${cases.join('')}}`;
    const output = exits.building ? `o={};` : '';
    return `${output}for(let j=0;j<${statements.length};j++){${body}}`;
  }

  private field(
    index: number,
    position: string,
    key: string,
    item: string,
    result: string,
  ): OutputField & { check: string } {
    const { code, plan, exits } = this;
    const node = plan.nodes[index];
    const { read, present } = this.access(index, position, key);
    const required = plan.isRequired(index);
    const rejectsUndefined = node instanceof Leaf && !node.check(undefined);
    const missing = required && !rejectsUndefined ? `${item}===void 0&&!${present}||` : '';
    const test = code.check(node, item, result === item ? undefined : result);
    const change = result === item ? '' : this.noteChange(item, result);
    return {
      check: `${item}=${read};if(${missing}!${test})${exits.reject}${change}`,
      name: plan.names[index],
      result,
      condition: required ? undefined : `${result}!==void 0||${item}===void 0&&${present}`,
    };
  }

  /** The expressions for a declared key's value, and for whether it is there. */
  private access(
    index: number,
    position: string,
    declared: string,
  ): { read: string; present: string } {
    const { code, plan } = this;
    const key = plan.table.direct ? declared : `l.keys[${position}]`;
    if (isUniversal(plan.table.keys[index])) {
      const present = `${code.constant(Object.hasOwn)}(v,${key})`;
      return { read: `${present}?v[${key}]:void 0`, present };
    }
    if (!this.isScanned) return { read: `v[${key}]`, present: `(${key} in v)` };
    const mayHave = this.mayHave(position);
    return { read: `${mayHave}?v[${key}]:void 0`, present: `(${mayHave}&&${key} in v)` };
  }

  private noteChange(item: string, result: string): string {
    if (this.alwaysCopies) return '';
    return `changed||=!${this.code.constant(Object.is)}(${item},${result});`;
  }

  private store(name: string, result: string): string {
    return `${this.code.constant(this.plan.table)}.write(o,${name},${result});`;
  }

  /** Checks, copies or counts each undeclared key, as its policy says. */
  private undeclaredValues(): string {
    const { code, plan } = this;
    const { undeclaredRules, reserved, extraKeys } = plan;
    if (plan.simple && extraKeys === 'reject') return '';
    let statement = this.undeclaredKey(extraKeys);
    if (undeclaredRules)
      statement = undeclaredRules.emitBranches(code, (node) => this.undeclaredKey(node), statement);
    if (reserved) {
      const isReserved = `${code.constant(reserved.names)}.indexOf(k)>=0`;
      statement = `if(${isReserved}){${this.undeclaredKey(reserved.policy)}}else{${statement}}`;
    }
    return this.eachUndeclared(statement);
  }

  private undeclaredKey(policy: ExtraKeyPolicy): string {
    const { code, plan, exits } = this;
    if (policy === 'reject') return 'refused=true;';
    if (policy === 'strip') return code.counting || !this.alwaysCopies ? 'stripped++;' : '';
    const table = code.constant(plan.table);
    const read = 'x=v[k];';
    const keep = (result: string): string => this.store(`${table}.nameOf(k)`, result);
    if (policy === 'allow') return exits.building ? read + keep('x') : '';
    const test = code.check(policy, 'x', exits.building ? 'y' : undefined);
    const kept = exits.building ? this.noteChange('x', 'y') + keep('y') : '';
    return `${read}if(!${test})${exits.reject}${kept}`;
  }

  private keySet(): string {
    const { code, plan, exits } = this;
    if (plan.simple) return plan.extraKeys === 'reject' ? this.eachUndeclared(exits.reject) : '';
    const checks = plan.undeclaredRules?.emitKeyChecks(
      code,
      plan,
      this.eachUndeclared,
      exits.reject,
    );
    return `${checks ?? ''}if(refused${plan.table.direct ? '' : '||l.ambiguous'})${exits.reject}`;
  }

  /** A loop that runs the statement for each undeclared key `k`. */
  private readonly eachUndeclared = (statement: string): string => {
    const { code, plan } = this;
    if (!statement) return '';
    if (!plan.table.direct) return `for(const k of l.undeclared){${statement}}`;
    const names = plan.table.keys.filter((key) => typeof key === 'string');
    const tests =
      names.length > NARROW
        ? [`k!==${code.constant(names)}[i++]`, `!${code.constant(new Set(names))}.has(k)`]
        : names.map((name) => `k!==${code.constant(name)}`);
    tests.push(`${code.constant(Object.prototype.hasOwnProperty)}.call(v,k)`);
    const guard = this.isScanned ? `if${this.mayHave(`${plan.nodes.length}`)}` : '';
    return `${guard}{let i=0;for(const k in v)if(${tests.join('&&')}){${statement}}}`;
  };
}
