import { INVALID } from '../../core/invalid';
import { measure } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, Exits, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isSet } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { failKind } from '../kit/kind';
import { alwaysCopies, collectsOutputs } from '../kit/output';

/** A Set. A member's place is its position, and members that become equal become one. */
class SetSchema extends BuiltInNode {
  constructor(private readonly member: SchemaNode) {
    super(measure([member]));
  }

  override '~structure'(): Structure {
    return { takes: isSet };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!isSet(value)) return failKind(this, 'Set', value, walk);
    walk.enter(value);
    const output = collectsOutputs(this['~measure'], walk) ? new Set() : undefined;
    let changed = alwaysCopies(this['~measure'], walk);
    let valid = true;
    let position = 0;
    for (const item of value) {
      const result = walk.evaluate(this.member, item, position++);
      valid &&= result !== INVALID;
      if (!valid && !walk.explaining) break;
      changed ||= !Object.is(result, item);
      output?.add(result);
    }
    if (!valid) return INVALID;
    return output && changed ? output : value;
  }

  override '~expression'(): unknown {
    return helperCall('SetOf', this.member);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const statements = (exits: Exits): string =>
      `if(!${code.constant(isSet)}(v))${exits.reject}${code.enter}${this.emitMembers(code, exits)}`;
    return code.routine(this, value, statements, output);
  }

  private emitMembers(code: CodeWriter, exits: Exits): string {
    if (!exits.building)
      return `for(const x of v)if(!${code.check(this.member, 'x')})${exits.reject}`;
    const { test, result } = code.evaluate(this.member, 'x');
    return [
      `const o=new ${code.constant(Set)};`,
      `let changed=${this['~measure'].converts && !code.preserving};`,
      `for(const x of v){if(!${test})${exits.reject}`,
      `o.add(${result});changed||=!${code.constant(Object.is)}(x,${result})}`,
      exits.accept('changed?o:v'),
    ].join('');
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.refuse(this, 'JSON has no Sets; ArrayOf(T, { unique: true }) is the nearest');
  }

  override example(make: ExampleMaker): unknown {
    return new Set(make.ofAny([this.member], 0));
  }
}

/**
 * Matches a Set of any size, whose members all match a template.
 * @example compile(SetOf(Number)).matches(new Set([1, 'two'])); // => false
 */
function setOfHelper<const T extends Template>(
  member: T,
): RequiredNode<Set<Infer<T>>, Set<InferInput<T>>, WaitsOf<T>> {
  return helper(
    helperCall('SetOf', member),
    (context) => new SetSchema(context.compile(member, '*')),
  );
}

export const SetOf = /* @__PURE__ */ defineHelper(
  'SetOf',
  1,
  setOfHelper,
  'for a choice, write SetOf([A, B])',
);
