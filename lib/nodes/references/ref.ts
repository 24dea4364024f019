import { checkArgument } from '../../core/arguments';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import type { SchemaNode } from '../../core/node';
import type { Structure } from '../../core/structure';
import { callOf } from '../../print/call';
import { print } from '../../print/print';
import type { RequiredNode } from '../../types/infer';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { Wrapper } from '../kit/wrapper';

/** The compiler finds a definition's recursion as it does a literal's, so this only adds the name. */
export class RefSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly name: string,
  ) {
    super(inner);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, transparent: true, presence: 'required' };
  }

  override '~expression'(): unknown {
    return callOf('Ref', [this.name], { target: () => this.inner });
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.reference(this.inner, this.name);
  }
}

// The first keeps the types from being inferred from the place where it stands.
/**
 * Matches the template of this name in the `definitions` option. Its type is `unknown`, unless you
 * name one, as in `Ref<User>('User')`.
 * @example compile([Ref('Id')], { definitions: { Id: Integer } }).matches([1, 2]); // => true
 */
function refHelper(name: string): RequiredNode<unknown>;
/**
 * Matches the template of this name in the `definitions` option. The type arguments are not
 * checked.
 * @example compile(Ref<number>('Id'), { definitions: { Id: Integer } }).parse(7); // => 7
 */
function refHelper<Output, Input = Output>(name: string): RequiredNode<Output, Input>;
function refHelper(name: string): SchemaNode {
  checkArgument(typeof name === 'string', 'Ref: the name', 'a string', name);
  return helper(helperCall('Ref', name), (context) => {
    const { definitions } = context.options;
    if (!Object.hasOwn(definitions, name)) {
      context.fail(
        `Ref(${print(name)}) is not among the definitions, which are ${print(Object.keys(definitions))}; add it to that option`,
      );
    }
    return new RefSchema(context.compile(definitions[name], `Ref(${name})`), name);
  });
}

export const Ref = /* @__PURE__ */ defineHelper('Ref', 1, refHelper);
