import type { Counts } from '../../../core/best-match';
import { INVALID } from '../../../core/invalid';
import type { Params } from '../../../core/mismatch';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../../core/protocol';
import type { Walk } from '../../../core/walk';
import { callOf } from '../../../print/call';
import type { Infer, InferInput, RequiredNode, Template } from '../../../types/infer';
import type { WaitsOf } from '../../../types/waits';
import { assertSynchronous } from '../../kit/assertions';
import { combinator } from '../../kit/combinator';
import { defineHelper } from '../../kit/define-helper';
import { UnionSchema } from './union';
import { emitOffers } from './union-code';

/** Counts the alternatives that match. Those that need a cast count only if none matches without. */
class SoleMatch {
  private readonly asItIs: Match[] = [];
  private readonly onceCast: Match[] = [];
  private readonly before: Counts;
  private offers = 0;

  constructor(private readonly tally: Counts) {
    this.before = { casts: tally.casts, strips: tally.strips };
  }

  get matches(): readonly Match[] {
    return this.asItIs.length ? this.asItIs : this.onceCast;
  }

  /** Takes the result of the next alternative. It returns false, since all of them have to run. */
  offer(output: unknown): boolean {
    const { tally, before } = this;
    const { casts, strips } = tally;
    const index = this.offers++;
    if (output !== INVALID) {
      (casts === before.casts ? this.asItIs : this.onceCast).push({ index, output, casts, strips });
    }
    tally.casts = before.casts;
    tally.strips = before.strips;
    return false;
  }

  finish(): unknown {
    if (this.matches.length !== 1) return INVALID;
    const [{ output, casts, strips }] = this.matches;
    this.tally.casts = casts;
    this.tally.strips = strips;
    return output;
  }
}

interface Match extends Counts {
  readonly index: number;
  readonly output: unknown;
}

class ExactlyOneSchema extends UnionSchema {
  override evaluate(value: unknown, walk: Walk): unknown {
    const sole = new SoleMatch(walk);
    for (const node of this.alternatives) sole.offer(walk.attempt(node, value));
    const { length } = sole.matches;
    if (length > 1) {
      const params = { ...super.mismatchParams(), matched: sole.matches.map(({ index }) => index) };
      const reasons = walk.findings?.isProbe ? undefined : () => [];
      return walk.fail(this, value, { params, reasons, note: `it matches ${length} of them` });
    }
    return length === 0 && walk.explaining ? super.evaluate(value, walk) : sole.finish();
  }

  override mismatchParams(): Params {
    return { ...super.mismatchParams(), matched: [] };
  }

  override '~expression'(): unknown {
    return callOf('ExactlyOne', this.alternatives, { helper: ExactlyOne });
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { alternatives } = this;
    const write = (own: string | undefined): string =>
      code.canConvert(this)
        ? emitOffers(code, `new ${code.constant(SoleMatch)}(${code.tally})`, alternatives, own)
        : `${alternatives.map((node) => `(${code.check(node, 'v')}?1:0)`).join('+')}===1`;
    return code.routine(this, value, (exits) => exits.with(write), output);
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.oneOf(this.alternatives);
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, make.ofAny(this.alternatives));
  }
}

export const ExactlyOne = /* @__PURE__ */ defineHelper('ExactlyOne', Infinity, exactlyOneHelper);

/**
 * Matches a value that matches one of the templates and none of the others.
 * @example compile(ExactlyOne(MultipleOf(3), MultipleOf(5))).matches(15); // => false
 */
function exactlyOneHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): RequiredNode<Infer<Ts[number]>, InferInput<Ts[number]>, WaitsOf<Ts>> {
  return combinator(
    callOf('ExactlyOne', templates, { helper: ExactlyOne }),
    (nodes, context) => new ExactlyOneSchema(nodes.map((node) => assertSynchronous(node, context))),
  );
}
