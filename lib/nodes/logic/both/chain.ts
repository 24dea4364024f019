import { INVALID } from '../../../core/invalid';
import { mayConvert, measure, measureOf } from '../../../core/measure';
import { BUILDING } from '../../../core/modes';
import { BuiltInNode, type SchemaNode } from '../../../core/node';
import type { CodeWriter } from '../../../core/protocol';
import type { Structure } from '../../../core/structure';
import { visitorOf } from '../../../core/visitor';
import type { Walk } from '../../../core/walk';
import { callOf } from '../../../print/call';

/** Runs its parts in order, and gives each the output of the one before. */
export class ChainSchema extends BuiltInNode {
  constructor(protected readonly parts: readonly SchemaNode[]) {
    super(measure(parts));
    this['~measure'].inputKey = measureOf(parts[0]).inputKey;
  }

  override '~structure'(): Structure {
    return { wraps: this.parts[0], parts: this.parts };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { parts } = this;
    const last = parts.length - 1;
    for (let index = 0; index < last && value !== INVALID; index++) {
      const part = parts[index];
      value = mayConvert(part) ? walk.delegate(part, value, BUILDING) : walk.delegate(part, value);
    }
    return value === INVALID ? INVALID : visitorOf(parts[last]).evaluate(value, walk);
  }

  override '~expression'(): unknown {
    return callOf('Both', this.parts);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const tests = [];
    for (const part of this.parts.slice(0, -1)) {
      const { test, result } = code.evaluate(part, value);
      tests.push(test);
      value = result;
    }
    return [...tests, code.check(this.parts.at(-1)!, value, output)].join('&&');
  }
}
