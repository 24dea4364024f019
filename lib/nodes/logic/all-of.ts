import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { mayConvert, measure, measureOf } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import type { Chained } from '../../types/chain';
import type { PresenceOf, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { combinator } from '../kit/combinator';
import { defineHelper } from '../kit/define-helper';
import { helper } from '../kit/helper';
import { WITH_OUTPUTS, withoutConversions } from '../kit/unconverted';
import { assertConditionsCanHold } from './both/conditions';

const CONVERTS =
  'converts, or may, but every part of AllOf sees the same value; use Both, or put the conversion before AllOf';

class AllOfSchema extends BuiltInNode {
  constructor(private readonly parts: readonly SchemaNode[]) {
    super({ ...measure(parts), mayConvert: false });
  }

  override '~structure'(): Structure {
    return { wraps: this.parts[0], parts: this.parts, options: { cast: false } };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    let valid = true;
    for (const part of this.parts) {
      if (!valid && !walk.explaining) break;
      const mustCompare = mayConvert(part) || walk.strippedKeys !== undefined;
      const output = walk.delegate(part, value, mustCompare ? WITH_OUTPUTS : undefined);
      if (output === INVALID) valid = false;
      else if (mustCompare && !Object.is(output, value)) walk.abort(part, CONVERTS);
    }
    return valid ? value : INVALID;
  }

  override '~expression'(): unknown {
    return callOf('AllOf', this.parts);
  }

  override emit(code: CodeWriter, value: string): string {
    if (this.parts.some((part) => code.canConvert(part))) return code.callOut(this, value);
    return this.parts.map((part) => code.check(part, value)).join('&&');
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.allOf(this.parts);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAll(this, this.parts);
  }
}

/**
 * Matches a value that matches all of the templates. Unlike `Both`, it reports every one that
 * fails, as a password checklist needs, and none of them may convert the value.
 * @example new Validator('abc', AllOf(Length(8), /\d/)).mismatches.length; // => 2
 */
function allOfHelper<const Ts extends readonly Template[]>(
  ...templates: Ts
): SchemaNode<Chained<Ts>['output'], Chained<Ts>['input'], PresenceOf<Ts[0]>, WaitsOf<Ts>> {
  const call = callOf('AllOf', templates);
  const checks = combinator(call, (parts, context) => {
    const converting = parts.find((part) => measureOf(part).converts);
    if (converting) context.fail(`${print(converting)} ${CONVERTS}`);
    context.afterwards(() => assertConditionsCanHold(parts, context));
    return new AllOfSchema(parts);
  });
  return helper(call, (context) => checks.compile(withoutConversions(context, 'reject')));
}

export const AllOf = /* @__PURE__ */ defineHelper('AllOf', Infinity, allOfHelper);
