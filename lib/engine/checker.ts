import { Writer } from '../codegen/writer';
import { isStackOverflow, isTooDeep } from '../core/errors';
import { INVALID } from '../core/invalid';
import { mayConvert, type SchemaNode } from '../core/node';
import type { Settings } from '../core/protocol';
import { Walk, type Findings } from '../core/walk';
import { attempt } from '../values/kinds';
import { STEPS_BEFORE_GENERATING } from './threshold';

/** Runs a compiled tree: by its nodes at first, and by generated code once that pays. */
export class Checker {
  /** Whether parsing has to build an output. */
  converts: boolean;
  #stepsToGo: number;
  #generated?: (value: unknown) => boolean;

  constructor(
    readonly root: SchemaNode,
    readonly options: Settings,
  ) {
    this.converts = mayConvert(root);
    this.#stepsToGo = options.generateCode ? STEPS_BEFORE_GENERATING : Infinity;
  }

  /** Nothing but generated code is called from the first line, so that engines can inline it. */
  matches(value: unknown): boolean {
    if (this.#generated !== undefined) return this.#generated(value);
    return this.#generateWhenDue() ? this.matches(value) : this.interpret(value, false) !== INVALID;
  }

  /** The output, or `INVALID`. */
  interpret(value: unknown, building: boolean): unknown {
    const walk = new Walk(this.options);
    walk.building = building;
    try {
      return this.root.evaluate(value, walk);
    } catch (error) {
      return recover(error) || INVALID;
    } finally {
      this.#stepsToGo -= walk.steps + 1;
    }
  }

  /** The output, or `INVALID`, by the fastest way there is. */
  convert(value: unknown): unknown {
    this.#generateWhenDue();
    return this.converts ? this.interpret(value, true) : this.matches(value) ? value : INVALID;
  }

  /** The mismatches of a value that is known to be invalid. There is always one at least. */
  explain(value: unknown, firstOnly = false): Findings {
    let walk = this.#explainer(firstOnly);
    try {
      this.root.evaluate(value, walk);
      // Code of the user's may not give the same answer twice.
      if (!walk.failures) walk.fail(this.root, value);
    } catch (error) {
      recover(error);
      const limited = isTooDeep(error);
      const at = limited ? walk.findings!.trail.slice(0, walk.depth) : [];
      const limit = limited ? `maxDepth (${this.options.maxDepth})` : 'the call stack';
      walk = this.#explainer(true);
      walk.fail(this.root, limited ? error.value : value, {
        code: 'too_deep',
        at,
        claim: `to nest no deeper than ${limit} allows; the data is too deep, or cyclic`,
      });
    }
    return walk.findings!;
  }

  #explainer(firstOnly: boolean): Walk {
    return new Walk(this.options, { mismatches: [], trail: [], firstOnly, truncated: false });
  }

  /** Tried once. Where evaluation is forbidden, the nodes carry on. */
  #generateWhenDue(): boolean {
    if (this.#stepsToGo > 0) return false;
    this.#stepsToGo = Infinity;
    const writer = new Writer(this.options);
    attempt(() => {
      this.#generated = writer.finish(this.root, recover);
      this.converts = writer.converts;
    });
    return true;
  }
}

/** Data that is too deep is invalid. Any other error is the caller's to see. */
function recover(error: unknown): false {
  if (isTooDeep(error) || isStackOverflow(error)) return false;
  throw error;
}
