import { isStackOverflow } from '../../core/errors';
import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { mayConvert, measure, measureOf } from '../../core/measure';
import type { MismatchCode, Params } from '../../core/mismatch';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, Exits } from '../../core/protocol';
import { presenceOf, type Fields as Declared, type Structure } from '../../core/structure';
import { nodeError } from '../../core/user-code';
import type { Walk } from '../../core/walk';
import { print } from '../../print/print';
import type { HashShape, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { ABSENT, writeKey } from '../../values/keys';
import { isFunction, isObject, kindOf, type Hash } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { WITH_OUTPUTS, withoutConversions } from '../kit/unconverted';
import { checkShape, fieldsOf } from './shape';

const CONVERTS =
  "converts, or may, as another library's schema does, but Fields gives the object itself; put a Transform around Fields, or ask the other schema in a predicate";

/** Any object whose members match. */
class FieldsSchema extends BuiltInNode {
  private readonly mayConvertMember: boolean;

  constructor(
    private readonly names: readonly PropertyKey[],
    private readonly nodes: readonly SchemaNode[],
  ) {
    super({ ...measure(nodes), mayConvert: false, runsUserCode: true });
    this.mayConvertMember = nodes.some(mayConvert);
  }

  /** It declares no `fields`, which would have forms and shapes take it for a hash. */
  override '~structure'(): Structure {
    return { takes: hasMembers };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!hasMembers(value)) {
      const claim = `to be an object, but got ${kindOf(value)}`;
      return walk.fail(this, value, { code: 'type', params: { type: 'Object' }, claim });
    }
    if (walk.strippedKeys || (this.mayConvertMember && !walk.building)) {
      return walk.delegate(this, value, WITH_OUTPUTS);
    }
    walk.enter(value);
    const items = this.names.map((name) => memberOf(value, name));
    const missing = this.names.filter((_, index) => this.isMissing(index, items[index]));
    let valid = missing.length === 0;
    if (!valid) {
      // The value is hidden, since its other members may be secret.
      walk.fail(this, value, { note: `it lacks ${print(missing).slice(1, -1)}`, hideValue: true });
    }
    for (let index = 0; index < items.length && (valid || walk.explaining); index++) {
      if (this.isMissing(index, items[index])) continue;
      const item = items[index] === ABSENT ? undefined : items[index];
      const output = walk.evaluate(this.nodes[index], item, this.names[index]);
      if (output === INVALID) valid = false;
      else if (this.mayConvertMember) this.assertUnchanged(index, item, output);
    }
    return valid ? value : INVALID;
  }

  private isMissing(index: number, item: unknown): boolean {
    return item === INVALID || (item === ABSENT && presenceOf(this.nodes[index]) === 'required');
  }

  assertUnchanged(index: number, item: unknown, output: unknown): void {
    if (Object.is(item, output)) return;
    throw nodeError(this, `has a member ${print(this.names[index])} that ${CONVERTS}`);
  }

  override mismatchCode(): MismatchCode {
    return 'members';
  }

  override mismatchParams(): Params {
    return { members: this.names.map(String) };
  }

  override '~expression'(): unknown {
    return helperCall('Fields', hashOf(this.names.map((name, i) => [name, this.nodes[i]])));
  }

  override emit(code: CodeWriter, value: string): string {
    return code.routine(this, value, (exits) => {
      const members = this.nodes.map((_, index) => this.emitMember(code, exits, index));
      return `if(!${code.constant(hasMembers)}(v))${exits.reject}${code.enter}let x;${members.join('')}`;
    });
  }

  private emitMember(code: CodeWriter, { reject }: Exits, index: number): string {
    const read = `x=${code.constant(memberOf)}(v,${code.constant(this.names[index])});`;
    const failure = `if(x===${code.constant(INVALID)})${reject}`;
    const absence = `if(x===${code.constant(ABSENT)})${this.isMissing(index, ABSENT) ? reject : 'x=void 0;'}`;
    const { test, result } = code.evaluate(this.nodes[index], 'x');
    const unchanged = `${code.constant(this)}.assertUnchanged(${index},x,${result});`;
    return `${read}${failure}${absence}if(!${test})${reject}${result === 'x' ? '' : unchanged}`;
  }

  private get declared(): Declared {
    return { keys: this.names, nodes: this.nodes, extraKeys: 'allow' };
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return this.names.some((name) => name in [])
      ? json.refuse(this, 'a member that JSON does not write down')
      : json.hash(this.declared);
  }

  override example(make: ExampleMaker): unknown {
    return hashOf(make.entries(this.declared));
  }
}

function hasMembers(value: unknown): value is Hash {
  return isObject(value) || isFunction(value);
}

/** A member, its own or inherited. It is `INVALID` where its getter throws. */
function memberOf(value: Hash, name: PropertyKey): unknown {
  try {
    const item = value[name];
    return item === undefined && !(name in value) ? ABSENT : item;
  } catch (error) {
    if (isStackOverflow(error)) throw error;
    return INVALID;
  }
}

function hashOf(entries: readonly (readonly [PropertyKey, unknown])[]): object {
  const hash = {};
  for (const [name, item] of entries) writeKey(hash, name, item);
  return hash;
}

/**
 * Matches any object, such as a `File` or an `Error`, whose own or inherited members of these names
 * match. The output is the object itself.
 * @example compile(Fields({ size: Range(1, 1000) })).matches(new Blob(['text'])); // => true
 */
function fieldsHelper<const Shape extends { readonly [name: PropertyKey]: Template }>(
  shape: Shape,
): RequiredNode<HashShape<Shape, 'output'>, HashShape<Shape, 'output'>, WaitsOf<Shape>> {
  checkShape('Fields', shape);
  return helper(helperCall('Fields', shape), (context) => {
    const { names, nodes } = fieldsOf(shape, withoutConversions(context, 'allow'));
    nodes.forEach((node, index) => {
      const { converts, inputKey } = measureOf(node);
      if (converts || inputKey !== undefined) {
        context.fail(`the member ${print(names[index])}, ${print(node)}, ${CONVERTS}`);
      }
    });
    return new FieldsSchema(names, nodes);
  });
}

export const Fields = /* @__PURE__ */ defineHelper('Fields', 1, fieldsHelper);
