import type { SchemaNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import type { Layout } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { print } from '../../print/print';
import { BothSchema } from '../logic/both/node';
import type { PatternSchema } from '../scalars/pattern';
import { emitDependencies, unmetDependencies } from './dependencies';
import { textOf } from './loose-key-table';
import type { EachKey, HashPlan, KeyErrors, UndeclaredKeyRules } from './plan';

/** The options of `HashOf`, compiled. `keys` checks a key's text. */
export interface OpenHashRules {
  readonly rest?: SchemaNode | undefined;
  readonly keys?: SchemaNode | undefined;
  readonly patterns: readonly (readonly [PatternSchema, SchemaNode])[];
  readonly dependencies: readonly (readonly [string, readonly string[]])[];
  /** The hash is within a `Form`, which bears on what counts as given for the dependencies. */
  readonly inForm?: boolean;
}

/** How `HashOf` and `Dictionary` check undeclared keys, in both engines. */
export class OpenHashKeys implements UndeclaredKeyRules {
  readonly children: readonly SchemaNode[];
  readonly asked: readonly SchemaNode[];
  readonly coversAllKeys: boolean;

  constructor(readonly rules: OpenHashRules) {
    const { rest, keys, patterns } = rules;
    this.children = [...patterns.map(([, node]) => node), ...(rest ? [rest] : [])];
    this.asked = keys ? [keys] : [];
    this.coversAllKeys = rest !== undefined;
  }

  nodeFor(key: unknown): SchemaNode | undefined {
    if (!this.rules.patterns.length) return this.rules.rest;
    const nodes = this.patternNodes(key);
    return nodes.length > 1 ? new BothSchema(nodes, false) : (nodes[0] ?? this.rules.rest);
  }

  patternNodes(key: unknown): SchemaNode[] {
    const name = textOf(key);
    return this.rules.patterns.filter(([pattern]) => pattern.check(name)).map(([, node]) => node);
  }

  checkKeys(plan: HashPlan, value: object, layout: Layout, walk: Walk): KeyErrors {
    const { keys } = this.rules;
    const isRejected = (key: unknown): boolean =>
      !this.patternNodes(key).length && !walk.accepts(keys!, textOf(key));
    const extra = keys ? layout.undeclared.filter(isRejected) : [];
    const unmet = unmetDependencies(this.rules, plan, value, layout, walk);
    const notes = walk.findings
      ? [
          ...(extra.length ? [`other keys must match ${print(keys)}`] : []),
          ...unmet.map(([key, need]) => `${print(key)} needs ${print(need)}`),
        ]
      : [];
    return { missing: unmet.map(([, need]) => need), extra, note: notes.join('; ') };
  }

  emitBranches(code: CodeWriter, take: (node: SchemaNode) => string, otherwise: string): string {
    const { rest, patterns } = this.rules;
    const last = rest ? take(rest) : otherwise;
    if (!patterns.length) return last;
    const [name, matched] = [code.variable(), code.variable()];
    const branches = patterns.map(
      ([pattern, node]) => `if(${code.check(pattern, name)}){${matched}=true;${take(node)}}`,
    );
    return `${name}=${this.emitName(code)};${matched}=false;${branches.join('')}if(!${matched}){${last}}`;
  }

  /** Where several patterns match a key, each gets the output of the one before, as in `Both`. */
  emitFallback(code: CodeWriter, eachUndeclared: EachKey, fallBack: () => string): string {
    const { patterns } = this.rules;
    if (patterns.length < 2 || !patterns.some(([, node]) => code.canConvert(node))) return '';
    const name = code.variable();
    const count = patterns.map(([pattern]) => `(${code.check(pattern, name)}?1:0)`).join('+');
    return eachUndeclared(`${name}=${this.emitName(code)};if(${count}>1)${fallBack()}`);
  }

  emitKeyChecks(code: CodeWriter, plan: HashPlan, eachUndeclared: EachKey, reject: string): string {
    const { keys, patterns } = this.rules;
    const needs = emitDependencies(this.rules, plan, code, reject);
    if (!keys) return needs;
    const name = code.variable();
    const tests = [...patterns.map(([pattern]) => code.check(pattern, name)), code.ask(keys, name)];
    return (
      eachUndeclared(`${name}=${this.emitName(code)};if(!(${tests.join('||')}))${reject}`) + needs
    );
  }

  private emitName(code: CodeWriter): string {
    return `typeof k==="string"?k:${code.constant(textOf)}(k)`;
  }
}
