import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import type { MismatchCode, Problem } from '../../core/mismatch';
import type { Modes } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { defer } from '../../engine/async-rules';
import type { Print } from '../../print/print';
import { givenOptions, printHelper } from '../kit/helper';
import { sampleWalk } from '../kit/sample';
import { Wrapper } from '../kit/wrapper';
import { snapshot } from '../user-code/snapshot';
import { candidatesFor } from './examples';
import { inputPathOf, outputOfKeys } from './keys';
import type { RefineRule } from './rule';
import { outputRejectedByRules } from './stacked-rules';

const BUILDING: Modes = { building: true };

/** A node, and then a rule about its output. */
export class RefineSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    protected readonly rule: RefineRule,
  ) {
    super(inner);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, refines: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const output = walk.delegateUnder(BUILDING, this.inner, value);
    if (output !== INVALID) return this.apply(output, output, value, walk) ? output : INVALID;
    if (walk.explaining) this.applyIfDue(value, walk);
    return INVALID;
  }

  /** The value has failed, but maybe only by other rules, or in keys that this one does not need. */
  private applyIfDue(value: unknown, walk: Walk): void {
    const { needs } = this.rule.options;
    const output = outputRejectedByRules(this.inner, walk);
    const known =
      output === INVALID && needs ? outputOfKeys(needs, this.inner, value, walk) : output;
    if (known !== INVALID) this.apply(known, output, value, walk);
  }

  /** Whether what is `known` of the output passes. `output` is all of it, or `INVALID`. */
  protected apply(known: unknown, output: unknown, value: unknown, walk: Walk): boolean {
    const problems = this.rule.problemsWith(known, this);
    for (const problem of problems) {
      if ('cause' in problem) walk.thrown ??= { node: this, cause: problem.cause };
      if (walk.explaining) walk.fail(this, output, this.placed(problem, value, walk));
    }
    return problems.length === 0;
  }

  /** The problem, at its place in the input. */
  protected placed(problem: Problem, value: unknown, walk: Walk): Problem {
    return { ...problem, at: inputPathOf(problem.at ?? [], this.inner, value, walk) };
  }

  override mismatchCode(): MismatchCode {
    return 'refinement';
  }

  override source(print: Print): string {
    const { name, test, options } = this.rule;
    return printHelper(print, name, this.inner, test, givenOptions(options));
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { test, result } = code.evaluate(this.inner, value);
    const problems = `${code.constant(this.rule)}.problemsWith(${result},${code.constant(this)})`;
    return `${test}&&${problems}.length===0&&${code.give(output, result)}`;
  }

  /** Where what cannot be said is left out, that is only the rule. */
  override jsonSchema(json: JSONWriter): JSONSchema {
    json.refuse(this, 'its rule is a function');
    return json.of(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, candidatesFor(this.inner, make));
  }
}

/** The same with a rule that runs after the walk, and counts as met until then. */
export class RefineAsyncSchema extends RefineSchema {
  constructor(inner: SchemaNode, rule: RefineRule) {
    super(inner, rule);
    this['~measure'].waits = true;
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, refines: true, waits: true };
  }

  protected override apply(known: unknown, _output: unknown, value: unknown, walk: Walk): boolean {
    const { limits } = walk;
    // A later `Transform` may change the output before the rule runs.
    const judged = walk.stance === 'live' ? snapshot(known) : known;
    defer(walk, this, this.rule, async () => {
      const problems = await this.rule.awaitedProblemsWith(judged, this);
      return problems.map((problem) => this.placed(problem, value, sampleWalk(limits)));
    });
    return true;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    return code.callOut(this, value, output);
  }
}
