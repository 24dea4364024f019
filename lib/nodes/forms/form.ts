import { isTooDeep, TooDeep } from '../../core/errors';
import type { Finding, Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import { measure } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk, Walkable } from '../../core/walk';
import type { Print } from '../../print/print';
import type { Infer, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isHash } from '../../values/kinds';
import { assertNotRenamed } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { helper, printHelper } from '../kit/helper';
import { scopeWith } from '../kit/scope';
import { CheckboxDefaultsCheck } from './checkbox-defaults';
import { withoutBlanks } from './example';
import { ShapeCache, type ExpectedShape } from './expected-shape';
import { readFast } from './fast-reader';
import { FieldPaths } from './field-paths';
import { NameTooDeep } from './group';
import { isFormEntries } from './inputs';
import { overwrite, relocatingWaiter, relocatorFor } from './locations';
import { CONFLICT, CONFLICT_PROBLEM, findConflicts } from './name-conflicts';
import { FormReader } from './reading';
import { reword } from './rewording';
import type { FormInput } from './types';

const CAST = { cast: true } as const;

/** Reads a form into plain data, and has its template check that. */
class FormSchema extends BuiltInNode {
  private readonly wants: ShapeCache;
  private want: ExpectedShape | undefined = undefined;
  private routes: FieldPaths | undefined = undefined;

  constructor(
    private readonly inner: SchemaNode,
    context: CompileContext,
  ) {
    // A name can nest deeper than the template does.
    super({ ...measure([inner], true), height: Infinity });
    const boxes = new CheckboxDefaultsCheck([...context.place], context.options);
    context.afterwards(() => boxes.inspect([inner]));
    this.wants = new ShapeCache((want) => boxes.inspect(want.constraints.nonUnions));
  }

  /** It does not say `wraps`, since its template never sees the input itself. */
  override '~structure'(): Structure {
    const takes = (value: unknown): boolean => isFormEntries(value) || isHash(value);
    const reads: Structure['reads'] = (value, limits) => {
      const reading = new FormReader(limits);
      const data = this.read(reading, value, 0);
      return { data, relocate: relocatorFor(data, reading.submittedIndexes ?? new Map()) };
    };
    return { peers: [this.inner], options: CAST, takes, reads };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (walk.findings) return this.evaluateWithPlaces(value, walk);
    const data = this.dataOf(value, walk.depth, walk.limits);
    return data === INVALID ? INVALID : walk.delegate(this.inner, data);
  }

  /** For a walk that reports, or notes rules that wait: each place is named as it was submitted. */
  private evaluateWithPlaces(value: unknown, walk: Walk): unknown {
    const reading = new FormReader(walk.limits);
    let data;
    try {
      data = this.read(reading, value, walk.depth);
    } catch (error) {
      if (error instanceof NameTooDeep) walk.evaluate(ENDING, error.value, error.firstKey);
      throw error;
    }
    const { submittedIndexes } = reading;
    const { findings, waiter, depth } = walk;
    if (!submittedIndexes || !findings) return this.judge(reading, data, walk);
    const relocate = relocatorFor(data, submittedIndexes);
    const earlier = findings.list.length;
    walk.waiter = waiter && relocatingWaiter(waiter, depth, relocate);
    try {
      return this.judge(reading, data, walk);
    } catch (error) {
      const { keyStack } = findings;
      if (isTooDeep(error)) overwrite(keyStack, depth, relocate(keyStack.slice(depth, walk.depth)));
      throw error;
    } finally {
      walk.waiter = waiter;
      for (const { location } of findings.list.slice(earlier)) {
        overwrite(location, depth, relocate(location.slice(depth)));
      }
    }
  }

  private read(reading: FormReader, value: unknown, depth: number): unknown {
    return reading.readForm(value, (this.want ??= this.wants.of([this.inner])), depth);
  }

  private judge(reading: FormReader, data: unknown, walk: Walk): unknown {
    const list = walk.findings?.list ?? [];
    const earlier = list.length;
    const output = this.judgeWithClashes(reading, data, walk);
    for (const finding of list.slice(earlier)) reword(finding, reading.repeated);
    return output;
  }

  private judgeWithClashes({ hasConflict }: FormReader, data: unknown, walk: Walk): unknown {
    const clashes = hasConflict ? findConflicts(data, walk.limits.maxMismatches + 1) : [];
    if (!clashes.length) return walk.delegate(this.inner, data);
    if (!walk.explaining) return INVALID;
    const { list } = walk.findings!;
    const earlier = list.length;
    walk.delegate(this.inner, data);
    const named = new Set<string>();
    for (const finding of list.slice(earlier).filter(({ value }) => value === CONFLICT)) {
      Object.assign(finding, CLASH_FINDING);
      named.add(JSON.stringify(finding.location.slice(walk.depth)));
    }
    // The template takes anything in these places, or does not look there.
    for (const at of clashes.filter((each) => !named.has(JSON.stringify(each)))) {
      walk.fail(this, undefined, { ...CONFLICT_PROBLEM, at });
    }
    return INVALID;
  }

  override source(print: Print): string {
    return printHelper(print, 'Form', this.inner);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const data = code.variable();
    const read = `${code.constant(this)}.dataOf(${value},${code.depth},${code.constant(code.limits)})`;
    return `(${data}=${read})!==${code.constant(INVALID)}&&${code.check(this.inner, data, output)}`;
  }

  /** The data of a form, or `INVALID` where its names clash. */
  dataOf(value: unknown, depth: number, limits: Limits): unknown {
    const reading = new FormReader(limits);
    const routes = (this.routes ??= new FieldPaths(this.wants.of([this.inner])));
    const data = readFast(value, routes, reading, depth) ?? this.read(reading, value, depth);
    return reading.hasConflict && findConflicts(data, 1).length ? INVALID : data;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    json.reshapes++;
    return json.of(this.inner);
  }

  override example(make: ExampleMaker): unknown {
    const example = make.of(this.inner);
    return make.pick(this, [example, withoutBlanks(example)]);
  }
}

const CLASH_FINDING: Partial<Finding> = { code: 'ambiguous_key', problem: CONFLICT_PROBLEM };

/** Ends the check for its depth, in the place where it is evaluated. */
const ENDING: Walkable = {
  evaluate(value) {
    throw new TooDeep(value);
  },
  mismatchCode: () => 'too_deep',
};

function formHelper<const T extends Template>(
  template: T,
): RequiredNode<Infer<T>, FormInput<T>, WaitsOf<T>> {
  return helper('Form', [template], (context) => {
    return new FormSchema(
      assertNotRenamed(scopeWith(context, CAST).compile(template), context),
      context,
    );
  });
}

/** `T` under `cast`, read from a `FormData`, a `URLSearchParams` or a hash. */
export const Form = /* @__PURE__ */ defineHelper(
  'Form',
  1,
  formHelper,
  'for options, write Form(Using(options, T))',
);
