import { INVALID } from '../../core/invalid';
import { measureOf } from '../../core/measure';
import type { Problem, WrongKeys } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { Layout } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { ABSENT } from '../../values/keys';
import { kindOf } from '../../values/kinds';
import { matchesAsLeaf } from '../scalars/type';
import type { HashPlan } from './plan';

/**
 * Checks one value against a hash, and builds its output or reports its mismatches. Missing and
 * extra keys make one mismatch, which is found last but is reported before those of the values.
 */
export class HashVisit {
  private readonly layout: Layout;
  private readonly output: object | undefined;
  /** Both are from the start of the visit, since the values may use up `maxMismatches`. */
  private readonly explaining: boolean;
  private readonly failures: number;
  private readonly missing: unknown[] = [];
  private readonly extra: unknown[] = [];
  private stripped = 0;
  private valid = true;
  /** Whether the output is to be returned, rather than the value itself. */
  private changed: boolean;

  constructor(
    private readonly node: SchemaNode,
    private readonly plan: HashPlan,
    private readonly value: object,
    private readonly walk: Walk,
    building: boolean,
  ) {
    this.layout = plan.table.layoutOf(value);
    this.output = building ? plan.table.createOutput() : undefined;
    this.explaining = walk.explaining;
    this.failures = walk.failures;
    this.changed = walk.keepUnchanged ? this.isRespelled() : measureOf(node).converts;
  }

  /** Returns the output, or `INVALID`. */
  run(): unknown {
    const { plan, layout, walk } = this;
    // The loop is here, and not in a method, since deep data needs the stack.
    for (let index = 0; index < plan.nodes.length && (this.valid || this.explaining); index++) {
      const node = plan.nodes[index];
      const found = layout.items[index];
      if (found !== ABSENT && matchesAsLeaf(node, found)) {
        this.keep(plan.names[index], found, found);
      } else if ((found === ABSENT || this.explaining) && plan.isMissing(index, found, walk)) {
        this.missing.push(plan.table.keys[index]);
        this.valid = false;
      } else if (this.valid || walk.explaining) {
        const item = found === ABSENT ? undefined : found;
        const result = walk.evaluate(node, item, layout.keys[index]);
        // An optional key that is absent, or blank under `cast`, stays out of the output.
        const leftOut = result === undefined && found !== undefined && !plan.isRequired(index);
        if (leftOut) this.changed ||= item !== undefined;
        else this.keep(plan.names[index], item, result);
      }
    }
    walk.steps += plan.nodes.length;
    this.visitUndeclaredKeys();
    return this.finish();
  }

  private visitUndeclaredKeys(): void {
    const { plan, walk } = this;
    for (const key of this.layout.undeclared) {
      if (!this.valid && !this.explaining) break;
      const policy = plan.policyFor(key);
      if (policy === 'reject') this.extra.push(key);
      else if (policy === 'strip') this.stripped++;
      else if (policy === 'allow' ? this.output : this.valid || walk.explaining) {
        const item = plan.table.read(this.value, key);
        const result = policy === 'allow' ? item : walk.evaluate(policy, item, key);
        this.keep(plan.table.nameOf(key), item, result);
      }
    }
  }

  private finish(): unknown {
    const { walk, output } = this;
    if (!this.valid && !this.explaining) return INVALID;
    const problem = this.problemOfKeys();
    if (problem && this.explaining) walk.report(this.node, this.value, problem, this.failures);
    if (problem || !this.valid) return INVALID;
    walk.strips += this.stripped;
    return output && (this.changed || this.stripped) ? output : this.value;
  }

  /** Takes the result of one key's node. */
  private keep(name: unknown, item: unknown, result: unknown): void {
    if (result === INVALID) this.valid = false;
    else if (this.output) {
      this.plan.table.write(this.output, name, result);
      this.changed ||= !Object.is(result, item);
    }
  }

  private problemOfKeys(): Problem | undefined {
    const { plan, missing, extra } = this;
    const { ambiguous } = this.layout;
    const errors = plan.undeclaredRules?.checkKeys(plan, this.value, this.layout, this.walk);
    const missingKeys = errors ? [...new Set([...missing, ...errors.missing])] : missing;
    const extraKeys = errors ? [...new Set([...extra, ...errors.extra])] : extra;
    if (!missingKeys.length && !extraKeys.length && !ambiguous) return undefined;
    const keys: WrongKeys = { missingKeys, extraKeys };
    if (ambiguous) keys.ambiguousKeys = ambiguous.map(([key]) => key);
    const spellings = ambiguous?.map((group) => group.slice(1));
    return { code: 'keys', keys, spellings, note: errors?.note ?? '' };
  }

  /** Whether the output would spell a key differently from the value, or turn a Map into a hash. */
  private isRespelled(): boolean {
    const { names, table } = this.plan;
    const { keys, items, undeclared } = this.layout;
    return (
      kindOf(this.value) !== table.kind ||
      names.some((name, index) => name !== keys[index] && items[index] !== ABSENT) ||
      undeclared.some((key) => table.nameOf(key) !== key)
    );
  }
}
