import { generateEntry, rethrowUnlessTooDeep } from '../codegen/generate';
import { generatePartChecks } from '../codegen/part-checks';
import { Writer } from '../codegen/writer';
import type { Findings } from '../core/findings';
import { INVALID } from '../core/invalid';
import { mayConvert, measureOf } from '../core/measure';
import type { SchemaNode } from '../core/node';
import type { PartChecker } from '../core/part-checker';
import type { Settings } from '../core/protocol';
import { Walk } from '../core/walk';
import { WordedFindings } from '../wording/wording';
import { GeneratedPartChecker } from './part-checker';
import { STEPS_BEFORE_GENERATING } from './threshold';
import { findingsOfTooDeep } from './too-deep';

/** Runs a compiled tree. It interprets the nodes at first, and generates code once that pays. */
export class Checker {
  private stepsUntilGenerating: number;
  /** The steps that postponed nodes may take before the code is generated again. It doubles each time. */
  private regenerateAfter = STEPS_BEFORE_GENERATING;
  private postponedSteps = 0;
  private verdictCode: ((value: unknown) => boolean) | undefined = undefined;
  private outputCode: ((value: unknown) => unknown) | undefined = undefined;
  private makePartChecker: (() => PartChecker) | undefined = undefined;

  constructor(
    readonly root: SchemaNode,
    readonly options: Settings,
  ) {
    this.stepsUntilGenerating = options.generateCode ? STEPS_BEFORE_GENERATING : Infinity;
    if (options.generateCode === 'eager') this.generateAll();
  }

  /** No code is generated after this, since the platform may no longer allow it. */
  private generateAll(): void {
    this.stepsUntilGenerating = 0;
    this.verdictCode = this.generateIfDue(verdictCodeOf);
    if (mayConvert(this.root)) this.outputCode = this.generateIfDue(outputCodeOf);
    this.makePartChecker = this.generateIfDue(partCheckerOf);
    this.stepsUntilGenerating = this.regenerateAfter = Infinity;
  }

  /** The first line calls nothing but generated code, so that JavaScript engines can inline it. */
  matches(value: unknown): boolean {
    if (this.verdictCode !== undefined) return this.verdictCode(value);
    this.verdictCode = this.generateIfDue(verdictCodeOf);
    return this.verdictCode ? this.matches(value) : this.interpret(value, false) !== INVALID;
  }

  /**
   * Like `matches`, but it throws for an async rule wherever `safeParse` does. A verdict alone may
   * be reached before the rule is, whereas an explanation reaches every rule.
   */
  matchesOrThrows(value: unknown): boolean {
    if (this.matches(value)) return true;
    if (measureOf(this.root).waits) this.explain(value);
    return false;
  }

  /** The output, or `INVALID`. */
  convert(value: unknown): unknown {
    if (this.outputCode !== undefined) return this.outputCode(value);
    if (!mayConvert(this.root)) return this.matches(value) ? value : INVALID;
    this.outputCode = this.generateIfDue(outputCodeOf);
    return this.outputCode ? this.convert(value) : this.interpret(value, true);
  }

  /** The output, or `INVALID`, without generated code. */
  interpret(value: unknown, building: boolean): unknown {
    const walk = new Walk(this.options);
    walk.building = building;
    try {
      return walk.delegate(this.root, value);
    } catch (error) {
      rethrowUnlessTooDeep(error);
      return INVALID;
    } finally {
      this.stepsUntilGenerating -= walk.steps;
    }
  }

  /** What is wrong with a value that is known to be invalid. There is always one finding at least. */
  explain(value: unknown, firstOnly = false): Findings {
    this.makePartChecker ??= this.generateIfDue(partCheckerOf);
    return this.findingsOf(value, firstOnly, this.makePartChecker?.());
  }

  private findingsOf(value: unknown, firstOnly: boolean, partChecker?: PartChecker): Findings {
    const findings = new WordedFindings(this.options, firstOnly);
    const walk = new Walk(this.options, findings);
    walk.partChecker = partChecker;
    try {
      walk.delegate(this.root, value);
    } catch (error) {
      rethrowUnlessTooDeep(error);
      // Only the nodes can say where the data is too deep.
      if (partChecker) return this.findingsOf(value, firstOnly);
      return findingsOfTooDeep(error, this.root, value, walk);
    }
    // The user's code may answer differently the second time.
    if (!walk.failures) walk.fail(this.root, value);
    return findings;
  }

  private generateIfDue<Code>(write: (writer: Writer) => Code): Code | undefined {
    if (this.stepsUntilGenerating > 0) return undefined;
    try {
      return this.generate(write);
    } catch {
      // `new Function` is forbidden, or a user's `emit` is at fault. Interpret from now on.
      this.stepsUntilGenerating = Infinity;
      return undefined;
    }
  }

  generate<Code>(write: (writer: Writer) => Code): Code {
    return write(new Writer(this.root, this.options, (steps) => this.notePostponed(steps)));
  }

  private notePostponed(steps: number): void {
    this.postponedSteps += steps;
    if (this.postponedSteps < this.regenerateAfter) return;
    this.regenerateAfter *= 2;
    this.postponedSteps = 0;
    this.verdictCode = this.outputCode = this.makePartChecker = undefined;
  }
}

function verdictCodeOf(writer: Writer): (value: unknown) => boolean {
  return generateEntry(writer, false) as (value: unknown) => boolean;
}

function outputCodeOf(writer: Writer): (value: unknown) => unknown {
  return generateEntry(writer, true);
}

function partCheckerOf(writer: Writer): () => PartChecker {
  const checks = generatePartChecks(writer);
  const { needsWalk, limits } = writer;
  return () => new GeneratedPartChecker(checks, needsWalk ? new Walk(limits) : undefined);
}
