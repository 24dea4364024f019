import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/node';
import type { CodeWriter, ExampleMaker, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { printCall, type Print } from '../../print/print';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import { AlternativesSchema } from './alternatives';
import { combinator } from '../kit/combinator';
import { unlessConverting } from '../kit/output';

class ExactlyOneSchema extends AlternativesSchema {
  override evaluate(value: unknown, walk: Walk): unknown {
    const { casts } = walk;
    const asItIs: unknown[] = [];
    const onceCast: unknown[] = [];
    for (const node of this.alternatives) {
      const output = walk.attempt(node, value);
      if (output !== INVALID) (walk.casts === casts ? asItIs : onceCast).push(output);
      walk.casts = casts;
    }
    const outputs = asItIs.length ? asItIs : onceCast;
    if (outputs.length > 1)
      return walk.fail(this, value, { note: `it matches ${outputs.length} of them` });
    if (!outputs.length) return walk.explaining ? this.explain(value, walk) : INVALID;
    walk.casts += +(outputs === onceCast);
    return outputs[0];
  }

  override source(print: Print): string {
    return printCall(print, 'ExactlyOne', this.alternatives);
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, () => {
      const count = this.alternatives.map((node) => `!!${code.check(node, 'v')}`).join('+');
      // Matches that need a cast give way to one that does not, which the interpreter can tell.
      return `return ${mayConvert(this) ? unlessConverting(code, this, 'v', `0+${count}===1`) : `0+${count}===1`};`;
    });
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { losses, reshapes } = json;
    const schemas = this.alternatives.map((node, index) => json.of(node, index));
    // Looser parts, and outputs, may overlap where the templates do not.
    const overlap = json.losses > losses || (json.io === 'output' && json.reshapes > reshapes);
    return overlap ? { anyOf: schemas } : { oneOf: schemas };
  }

  override example(make: ExampleMaker): unknown {
    return make.pick(this, make.ofAny(this.alternatives));
  }
}

/** Exactly one of the templates. */
export function ExactlyOne<const Ts extends readonly Template[]>(
  ...templates: Ts
): RequiredNode<Infer<Ts[number]>, InferInput<Ts[number]>> {
  return combinator('ExactlyOne', templates, (nodes) => new ExactlyOneSchema(nodes));
}
