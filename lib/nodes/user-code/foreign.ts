import { INVALID } from '../../core/invalid';
import type { MismatchCode } from '../../core/mismatch';
import { SchemaNode } from '../../core/node';
import type { Walk } from '../../core/walk';
import { isMap, isObject, type Hash } from '../../values/kinds';

interface ForeignResult {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly unknown[] }[];
}

export interface StandardProperties {
  vendor: string;
  validate(value: unknown): unknown;
}

/** A Standard Schema from another library. */
export class ForeignSchema extends SchemaNode {
  constructor(private readonly standard: StandardProperties) {
    super();
    this.converts = true;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const result = walk.call(this, () => this.standard.validate(value), value);
    if (result === INVALID) return INVALID;
    const { issues, value: output } = result as ForeignResult;
    if (!issues) return output;
    for (const { path = [], message } of issues) {
      if (!walk.explaining) break;
      const at = Array.from(path, (step) => (isObject(step) ? step.key : step));
      walk.fail(this, at.reduce(partOf, value), { at, reason: message });
    }
    return INVALID;
  }

  override mismatchCode(): MismatchCode {
    return 'foreign';
  }

  override source(): string {
    return `[${this.standard.vendor} schema]`;
  }
}

function partOf(value: unknown, key: unknown): unknown {
  return isMap(value) ? value.get(key) : (value as Hash | undefined)?.[key as PropertyKey];
}
