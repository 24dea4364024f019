import { MINI } from '../core/markers';
import type { CompileContext } from '../core/protocol';
import type * as hashema from '../index';
import { defineHelper } from '../nodes/kit/define-helper';
import { helperCall } from '../nodes/kit/helper';
import { INSPECT, NODE, print, type Print } from '../print/print';
import type { Build } from './compiler';

/** The exports of the main entry point. Each helper has the type of its namesake there. */
export type Main = typeof hashema;

/** What a helper returns. It is compiled later, under the options of the place that it is used in. */
export class Helper {
  declare readonly [MINI]: Build;

  constructor(
    private readonly written: unknown,
    build: Build,
  ) {
    this[MINI] = build;
  }

  get [NODE](): true {
    return true;
  }

  /** Only the main entry point calls this. */
  compile(context: CompileContext): never {
    return context.fail(`${this} comes from "hashema/mini"; import it from "hashema"`);
  }

  source(print: Print): string {
    return print(this.written);
  }

  toString(): string {
    return print(this, 4e6);
  }

  [INSPECT](): string {
    return print(this);
  }
}

/** The exported form of a helper. `make` checks the arguments at once, and says how to build the node. */
export function define<Name extends keyof Main>(
  name: Name,
  arity: number,
  make: (...args: never[]) => Build,
): Main[Name] {
  const call = (...args: never[]): Helper => new Helper(helperCall(name, ...args), make(...args));
  return defineHelper(name, arity, call) as unknown as Main[Name];
}
