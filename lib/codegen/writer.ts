import { TooDeep } from '../core/errors';
import { mayConvert, type SchemaNode } from '../core/node';
import type { CodeWriter } from '../core/protocol';
import { Walk, type Limits } from '../core/walk';

/**
 * Writes the yes-or-no check of one schema. Every routine takes the value `v`, the depth `d` and
 * the walk `w`, which is only made where some routine needs it.
 */
export class Writer implements CodeWriter {
  converts = false;
  repeating = false;
  readonly enter: string;
  readonly #constants = new Map<unknown, string>();
  /** The names of routines: those that run once, those that run for each row, and shared ones. */
  readonly #routines = [0, 1, 2].map(() => new Map<SchemaNode, string>());
  #count = 0;
  #source = '';
  #needsWalk = false;

  constructor(readonly limits: Limits) {
    this.enter = `if(d++>=${limits.maxDepth})throw ${this.constant(new TooDeep())};`;
  }

  constant(value: unknown): string {
    const simple = typeof value === 'string' || typeof value === 'boolean' || value === null;
    if (simple || Number.isFinite(value)) return `(${JSON.stringify(value)})`;
    const name = this.#constants.get(value) ?? `c${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  check(node: SchemaNode, value: string): string {
    this.converts ||= !!node.converts;
    return `(${node.emit(this, value)})`;
  }

  checkEach(node: SchemaNode, value: string): string {
    const { repeating } = this;
    this.repeating = true;
    const verdict = this.check(node, value);
    this.repeating = repeating;
    return verdict;
  }

  interpret(node: SchemaNode, value: string, converts = mayConvert(node)): string {
    this.converts ||= converts;
    this.#needsWalk = true;
    return `(w.depth=d,w.accepts(${this.constant(node)},${value}))`;
  }

  share(node: SchemaNode, value: string): string {
    this.#needsWalk = true;
    const name = this.#define(2, node, () => `return ${this.checkEach(node, 'v')};`);
    return `w.memo.run(${name},${value},d,w)`;
  }

  routine(node: SchemaNode, value: string, statements: () => string): string {
    return `${this.#define(+this.repeating, node, statements)}(${value},d,w)`;
  }

  /** The finished function. It answers with `recover` whatever the check throws. */
  finish(root: SchemaNode, recover: (error: unknown) => boolean): (value: unknown) => boolean {
    const verdict = this.check(root, 'v');
    const walk = this.#needsWalk && `new ${this.constant(Walk)}(${this.constant(this.limits)})`;
    const entry = `const d=0,w=${walk};try{return ${verdict}}catch(e){return ${this.constant(recover)}(e)}`;
    const constants = [...this.#constants.values()];
    const source = `"use strict";const [${constants}]=c;${this.#source}return v=>{${entry}}`;
    return new Function('c', source)([...this.#constants.keys()]);
  }

  #define(table: number, node: SchemaNode, statements: () => string): string {
    const names = this.#routines[table];
    let name = names.get(node);
    if (!name) {
      names.set(node, (name = `f${this.#count++}`));
      const body = statements();
      this.#source += `const ${name}=(v,d,w)=>{${body}return true};\n`;
    }
    return name;
  }
}
