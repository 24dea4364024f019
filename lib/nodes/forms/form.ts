import type { Findings, Limits, Rewrite } from '../../core/findings';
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
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isHash } from '../../values/kinds';
import { assertNotRenamed } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { givenOptions, helper, wrapperCall } from '../kit/helper';
import { scopeWith } from '../kit/scope';
import { CheckboxDefaultsCheck } from './checkbox-defaults';
import { withoutBlanks } from './example';
import { ShapeCache } from './expected-shape';
import { readFast } from './fast-reader';
import { FieldPaths } from './field-paths';
import { FindingRewriter, relocatorFor } from './finding-rewriter';
import { isFormEntries } from './inputs';
import { CONFLICT_PROBLEM, findConflicts } from './name-conflicts';
import { checkFormOptions, readOptionsOf, type FormOptions, type ReadOptions } from './options';
import { FormReader } from './reading';
import type { FormOf } from './types';

const IN_FORM = { cast: true, inForm: true } as const;

/**
 * `Form` works in two steps. A reader turns the submitted names and values into plain data, in the
 * shape that the template expects, and checks nothing. Then the template checks that data.
 */
class FormSchema extends BuiltInNode {
  private readonly shapes: ShapeCache;
  private cachedPaths: FieldPaths | undefined = undefined;
  private readonly readOptions: ReadOptions;

  constructor(
    private readonly inner: SchemaNode,
    private readonly options: FormOptions,
    context: CompileContext,
  ) {
    // A name can nest deeper than the template does.
    super({ ...measure([inner], true), height: Infinity });
    this.readOptions = readOptionsOf(options);
    const checkboxes = new CheckboxDefaultsCheck([...context.place], context.options);
    context.afterwards(() => checkboxes.inspect([inner]));
    // What lies behind a `Lazy` is inspected when a form first reaches it.
    this.shapes = new ShapeCache((shape) => checkboxes.inspect(shape.constraints.nonUnions));
  }

  /** Made on first use, since finding the shape of the whole form calls any `Lazy` at its top. */
  private get paths(): FieldPaths {
    return (this.cachedPaths ??= new FieldPaths(this.shapes.of([this.inner]), this.readOptions));
  }

  /** It does not say `wraps`, since its template never sees the input itself. */
  override '~structure'(): Structure {
    const takes = (value: unknown): boolean => isFormEntries(value) || isHash(value);
    const reads: Structure['reads'] = (value, limits) => {
      const reader = new FormReader(limits, this.readOptions);
      const data = this.read(reader, value, 0);
      return { data, relocate: relocatorFor(data, reader) };
    };
    return { peers: [this.inner], options: IN_FORM, takes, reads };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (walk.findings) return this.evaluateWithFindings(value, walk, walk.findings);
    const data = this.dataOf(value, walk.depth, walk.limits);
    return data === INVALID ? INVALID : walk.delegate(this.inner, data);
  }

  /** The template knows only the data, so its findings are rewritten to speak of what was submitted. */
  private evaluateWithFindings(value: unknown, walk: Walk, findings: Findings): unknown {
    const reader = new FormReader(walk.limits, this.readOptions);
    const data = this.read(reader, value, walk.depth);
    const rewriter = new FindingRewriter(data, reader, walk.depth);
    const outer = findings.rewrite;
    const rewrite: Rewrite = (found) => {
      const finding = rewriter.rewrite(found);
      return outer?.(finding) ?? finding;
    };
    findings.rewrite = rewrite;
    const conflicts = reader.hasConflict ? findConflicts(data, walk.limits.maxMismatches + 1) : [];
    const output = walk.delegate(this.inner, data);
    // The template has not reported a conflict where it accepts anything, or does not look.
    for (const at of conflicts) {
      if (!rewriter.hasReportedConflict(at))
        walk.fail(this, undefined, { ...CONFLICT_PROBLEM, at });
    }
    // There is no `finally`, since the finding of data that is too deep needs the rewriter too.
    findings.rewrite = outer;
    return conflicts.length ? INVALID : output;
  }

  /** The general reader, which also notes what `FindingRewriter` needs. */
  private read(reader: FormReader, value: unknown, depth: number): unknown {
    return reader.readForm(value, this.paths.root, depth);
  }

  override '~expression'(): unknown {
    return wrapperCall(Form, 'form', [this.inner, givenOptions(this.options)]);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const data = code.variable();
    const read = `${code.constant(this)}.dataOf(${value},${code.depth},${code.constant(code.limits)})`;
    return `(${data}=${read})!==${code.constant(INVALID)}&&${code.check(this.inner, data, output)}`;
  }

  /** The data of a form, by the fast reader if that can read it, or `INVALID` if its names conflict. */
  dataOf(value: unknown, depth: number, limits: Limits): unknown {
    const reader = new FormReader(limits, this.readOptions);
    const data = readFast(value, this.paths, reader, depth) ?? this.read(reader, value, depth);
    return reader.hasConflict && findConflicts(data, 1).length ? INVALID : data;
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

/**
 * Reads a `FormData`, a `URLSearchParams` or an object of fields, and casts their text to what the
 * template expects. Blank fields count as absent. The option `ignore` lists names to skip, and with
 * `clearBlanks` a blank field becomes `null` under `Maybe` and `[]` for a list.
 * @example compile(Form({ age: Number })).parse(new URLSearchParams('age=36')); // => { age: 36 }
 */
function formHelper<const T extends Template>(
  template: T,
  ...[options]: [options?: FormOptions] | [index: number, list?: readonly unknown[]]
): RequiredNode<Infer<T>, FormOf<InferInput<T>>, WaitsOf<T>> {
  // `Array.from(list, Form)` passes an index.
  const checked = checkFormOptions(typeof options === 'number' ? undefined : options);
  return helper(wrapperCall(Form, 'form', [template, givenOptions(checked)]), (context) => {
    const inner = scopeWith(context, IN_FORM).compile(template);
    return new FormSchema(assertNotRenamed(inner, context), checked, context);
  });
}

export const Form = /* @__PURE__ */ defineHelper('Form', 2, formHelper);
