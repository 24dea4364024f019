import { checkOptions, TEMPLATE } from '../../core/arguments';
import type { SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import type {
  Flat,
  HashShape,
  PermittedShape,
  RequiredNode,
  Shape,
  Side,
  Template,
} from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { assertSynchronous } from '../kit/assertions';
import { defineHelper } from '../kit/define-helper';
import { compileOption, givenOptions, helper, helperCall, recordCall } from '../kit/helper';
import { HashSchema } from './hash';
import { withNumericKeys } from './numeric-keys';
import { OpenHashSchema } from './open-hash';
import { optionalKeyNode } from './optional-key';
import { HashPlan } from './plan';
import { checkShape, compileHash, fieldsOf } from './shape';

export type ShapeTemplate = { readonly [key: string]: Template };

export function compileNames(
  options: object | undefined,
  context: CompileContext,
): SchemaNode | undefined {
  const keys = compileOption(options, 'keys', context);
  return keys && withNumericKeys(assertSynchronous(keys, context));
}

type WithShape<T, S extends Side> = Flat<HashShape<T, S> & { [key: string]: unknown }>;

/**
 * Matches an object with at least these keys, and keeps its other keys. That does not extend to the
 * objects nested in it.
 * @example compile(HashWith({ id: Number })).matches({ id: 1, name: 'Ada' }); // => true
 */
function hashWithHelper<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<WithShape<T, 'output'>, WithShape<T, 'input'>, WaitsOf<T>> {
  checkShape('HashWith', shape);
  return helper(helperCall('HashWith', shape), (context) => {
    const node = compileHash(shape, context, { extraKeys: 'allow' });
    return recordCall(node, helperCall('HashWith', node.shape));
  });
}

export const HashWith = /* @__PURE__ */ defineHelper(
  'HashWith',
  1,
  hashWithHelper,
  'join shapes by spread, as in { ...A, ...B }',
);

type Permitted<Input> = { [K in keyof Input]?: Input[K] | undefined };

/**
 * Matches an object with any subset of these keys: each of them is optional.
 * @example compile(HashPermitting({ q: String, page: Number })).matches({ page: 2 }); // => true
 */
function hashPermittingHelper<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<PermittedShape<T>, Permitted<HashShape<T, 'input'>>, WaitsOf<T>> {
  checkShape('HashPermitting', shape);
  return helper(helperCall('HashPermitting', shape), (context) => {
    const { names, nodes } = fieldsOf(shape, context);
    const optional = nodes.map((node) => optionalKeyNode(node, context));
    const hash = new HashSchema(new HashPlan(names, optional, context));
    const written = hash.plan.table.assemble(names.map((name, index) => [name, nodes[index]]));
    return recordCall(hash, helperCall('HashPermitting', written));
  });
}

export const HashPermitting = /* @__PURE__ */ defineHelper(
  'HashPermitting',
  1,
  hashPermittingHelper,
  'join shapes by spread, as in { ...A, ...B }',
);

type Entries<T, Options, S extends Side> = 'keys' extends keyof Options
  ? (undefined extends Options['keys'] ? string : Shape<Options['keys'], 'input'>) extends infer Key
    ? [Key] extends [string]
      ? string extends Key
        ? Record<string, Shape<T, S>>
        : { [K in Key]?: Shape<T, S> }
      : Record<string, Shape<T, S>>
    : never
  : Record<string, Shape<T, S>>;

/**
 * Matches an object with any keys, whose values all match a template. The option `keys` is a
 * template that every key must match.
 * @example compile(Dictionary(Number, { keys: /^[A-Z]{3}$/ })).matches({ EUR: 1 }); // => true
 */
function dictionaryHelper<
  const T extends Template,
  const O extends { readonly keys?: Template } = object,
>(
  values: T,
  options?: O,
): RequiredNode<Entries<T, O, 'output'>, Entries<T, O, 'input'>, WaitsOf<T>> {
  checkOptions('Dictionary', options, { keys: TEMPLATE });
  return helper(helperCall('Dictionary', values, options), (context) => {
    const rest = context.compile(values, '*');
    const keys = compileNames(options, context);
    const node = new OpenHashSchema([], [], context, {
      rest,
      keys,
      patterns: [],
      dependencies: [],
    });
    return recordCall(node, helperCall('Dictionary', rest, givenOptions({ keys })));
  });
}

export const Dictionary = /* @__PURE__ */ defineHelper('Dictionary', 2, dictionaryHelper);
