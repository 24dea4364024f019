import { TooDeep } from '../core/errors';
import { mayConvert, staysWithin, type SchemaNode } from '../core/node';
import type { CodeWriter } from '../core/protocol';
import { Walk, type Limits } from '../core/walk';

/**
 * Writes the yes-or-no check of one schema. A routine takes the value `v`, the depth `d` and
 * the walk `w`, which is only made where some routine needs it.
 */
export class Writer implements CodeWriter {
  converts = false;
  readonly enter: string;
  readonly #constants = new Map<unknown, string>();
  readonly #routines = new Map<SchemaNode, string>();
  readonly #shared = new Map<SchemaNode, string>();
  readonly #context: string;
  #source = '';
  #needsWalk = false;

  /** `plain` is for a tree that cannot be too deep and needs no walk. Its routines take `v` alone. */
  constructor(
    readonly limits: Limits,
    readonly plain = false,
  ) {
    this.enter = plain ? '' : `if(d++>=${limits.maxDepth})throw ${this.constant(new TooDeep())};`;
    this.#context = plain ? '' : ',d,w';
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

  interpret(node: SchemaNode, value: string, converts = mayConvert(node)): string {
    this.converts ||= converts;
    this.#needsWalk = true;
    return `(w.depth=d,w.accepts(${this.constant(node)},${value}))`;
  }

  share(node: SchemaNode, value: string): string {
    this.#needsWalk = true;
    const name = this.#define(this.#shared, node, () => `return ${this.check(node, 'v')};`);
    return `w.memo.run(${name},${value},d,w)`;
  }

  routine(node: SchemaNode, value: string, statements: () => string): string {
    return `${this.#define(this.#routines, node, statements)}(${value}${this.#context})`;
  }

  /** The finished function. It answers with `recover` whatever the check throws. */
  finish(root: SchemaNode, recover: (error: unknown) => boolean): (value: unknown) => boolean {
    const verdict = this.check(root, 'v');
    if (this.#needsWalk || !staysWithin(root, this.limits)) return this.#link(verdict, recover);
    const writer = new Writer(this.limits, true);
    return writer.#link(writer.check(root, 'v'), recover);
  }

  #link(verdict: string, recover: (error: unknown) => boolean): (value: unknown) => boolean {
    const walk = this.#needsWalk && `new ${this.constant(Walk)}(${this.constant(this.limits)})`;
    const entry = `const d=0,w=${walk};try{return ${verdict}}catch(e){return ${this.constant(recover)}(e)}`;
    const constants = [...this.#constants.values()];
    const source = `"use strict";const [${constants}]=c;${this.#source}return v=>{${entry}}`;
    return new Function('c', source)([...this.#constants.keys()]);
  }

  #define(names: Map<SchemaNode, string>, node: SchemaNode, statements: () => string): string {
    let name = names.get(node);
    if (!name) {
      names.set(node, (name = `f${this.#routines.size + this.#shared.size}`));
      const body = statements();
      this.#source += `const ${name}=(v${this.#context})=>{${body}return true};\n`;
    }
    return name;
  }
}
