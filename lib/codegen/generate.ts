import { isStackOverflow, isTooDeep } from '../core/errors';
import { Walk } from '../core/walk';
import type { Writer } from './writer';

/** Data that is too deep is invalid. Any other error is the caller's to see. */
export function rethrowUnlessTooDeep(error: unknown): void {
  if (!isTooDeep(error) && !isStackOverflow(error)) throw error;
}

/** The function that gives the verdict on a value or, where `building`, its output or `INVALID`. */
export function generateEntry(code: Writer, building: boolean): (value: unknown) => unknown {
  const { program, root } = code;
  const name = program.newName();
  program.define(name, 'v', () => {
    const exits = code.exits(building);
    const body = exits.with((output) => code.check(root, 'v', output));
    const walk = code.needsWalk
      ? `new ${code.constant(Walk)}(${code.constant(code.limits)})`
      : 'void 0';
    const recovery = `${code.constant(rethrowUnlessTooDeep)}(e);${exits.reject}`;
    return `const d=0,w=${walk};try{${body}}catch(e){${recovery}}`;
  });
  return program.link(name) as (value: unknown) => unknown;
}
