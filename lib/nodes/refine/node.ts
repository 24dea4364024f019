import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import type { MismatchCode, Problem } from '../../core/mismatch';
import { BUILDING } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { queueAsyncRule } from '../../engine/async-rules';
import { snapshot } from '../../values/copy';
import { sampleWalk } from '../kit/sample';
import { Wrapper } from '../kit/wrapper';
import { AsyncQueue } from './async-queue';
import { candidatesFor } from './examples';
import { inputPathsOf, outputOfKeys } from './keys';
import type { RefineRule } from './rule';
import { outputRejectedByRules } from './stacked-rules';

/** A node, and then a rule about its output. */
export class RefineSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    protected readonly rule: RefineRule,
  ) {
    super(inner);
    this['~measure'].runsUserCode = true;
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, refines: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const output = walk.delegate(this.inner, value, BUILDING);
    if (output !== INVALID) return this.apply(output, output, value, walk) ? output : INVALID;
    if (walk.explaining) this.applyIfDue(value, walk);
    return INVALID;
  }

  /** The value has failed. The rule still runs if only other rules failed, or keys it does not need. */
  private applyIfDue(value: unknown, walk: Walk): void {
    const { needs } = this.rule.options;
    const output = outputRejectedByRules(this.inner, walk);
    const known =
      output === INVALID && needs ? outputOfKeys(needs, this.inner, value, walk) : output;
    if (known !== INVALID) this.apply(known, output, value, walk);
  }

  /** Runs the rule on the `known` part of the output. `output` is the whole of it, or `INVALID`. */
  protected apply(known: unknown, output: unknown, value: unknown, walk: Walk): boolean {
    const problems = this.rule.problemsWith(known, this);
    if (!problems.length) return true;
    if ('cause' in problems[0]) walk.thrown ??= { node: this, cause: problems[0].cause };
    if (walk.explaining) {
      for (const problem of this.located(problems, value, walk)) walk.fail(this, output, problem);
    }
    return false;
  }

  /** As many problems as can be reported, and one to show that there are more, located in the input. */
  protected located(problems: readonly Problem[], value: unknown, walk: Walk): Problem[] {
    const toInputPath = inputPathsOf(this.inner, value, walk);
    return problems
      .slice(0, walk.limits.maxMismatches + 1)
      .map((problem) => ({ ...problem, at: toInputPath(problem.at ?? []) }));
  }

  override mismatchCode(): MismatchCode {
    return 'refinement';
  }

  override '~expression'(): unknown {
    return this.rule.callAround(this.inner);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { test, result } = code.evaluate(this.inner, value);
    const problems = `${code.constant(this.rule)}.problemsWith(${result},${code.constant(this)})`;
    return `${test}&&${problems}.length===0&&${code.give(output, result)}`;
  }

  /** Under `unrepresentable: 'any'`, only the rule is left out. */
  override jsonSchema(json: JSONWriter): JSONSchema {
    json.refuse(this, 'its rule is a function');
    return json.of(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, candidatesFor(this.inner, make));
  }
}

/** The same with an async rule, which runs after the walk and counts as passed until then. */
export class RefineAsyncSchema extends RefineSchema {
  constructor(inner: SchemaNode, rule: RefineRule) {
    super(inner, rule);
    this['~measure'].waits = true;
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, refines: true, waits: true };
  }

  protected override apply(known: unknown, _output: unknown, value: unknown, walk: Walk): boolean {
    const { rule } = this;
    const { limits } = walk;
    queueAsyncRule(walk, this, () => {
      // A later `Transform` may change the output before the rule runs.
      const argument = snapshot(rule.argumentFrom(known));
      return {
        rule,
        argument,
        createQueue: (findings) => new AsyncQueue(findings),
        run: async () =>
          this.located(await rule.awaitedProblemsWith(argument, this), value, sampleWalk(limits)),
      };
    });
    return true;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return code.callOut(this, value, output);
  }
}
