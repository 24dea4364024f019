/** The text and the constants of some generated functions. */
export class Program {
  readonly #constants = new Map<unknown, string>();
  #source = '';
  #functions = 0;
  readonly #deferred: (() => void)[] = [];
  /** The variables of the function that is being written. */
  #variables: string[] = [];

  /** The one place where a value, and so the user's text, gets into code. */
  constant(value: unknown): string {
    if (Object.is(value, -0)) return '(-0)';
    const simple = typeof value === 'string' || typeof value === 'boolean' || value === null;
    if (simple || Number.isFinite(value)) return `(${JSON.stringify(value)})`;
    const name = this.#constants.get(value) ?? `c${this.#constants.size}`;
    this.#constants.set(value, name);
    return name;
  }

  variable(): string {
    const name = `$${this.#variables.length}`;
    this.#variables.push(name);
    return name;
  }

  newName(): string {
    return `f${this.#functions++}`;
  }

  define(name: string, parameters: string, statements: () => string): void {
    const outer = this.#variables;
    this.#variables = [];
    const body = statements();
    const declaration = this.#variables.length ? `let ${this.#variables};` : '';
    this.#variables = outer;
    this.#source += `const ${name}=(${parameters})=>{${declaration}${body}};\n`;
  }

  later(write: () => void): void {
    this.#deferred.push(write);
  }

  /** Writes what was deferred, and whatever that defers in turn. */
  flush(): void {
    while (this.#deferred.length) this.#deferred.pop()!();
  }

  /** Compiles all the functions, and returns the value of an expression that may use them. */
  link(expression: string): unknown {
    this.flush();
    const names = [...this.#constants.values()];
    const source = `"use strict";const [${names}]=c;${this.#source}return ${expression}`;
    return new Function('c', source)([...this.#constants.keys()]);
  }
}
