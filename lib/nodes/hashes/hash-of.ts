import { checkOptions, demand } from '../../core/arguments';
import { isNode, type SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { print } from '../../print/print';
import type { Flat, HashShape, RequiredNode, Shape, Side, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { ownKeys } from '../../values/keys';
import { isArray, isPlain, kindOf, type Hash } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { compileOption, givenOptions, helper, TEMPLATE } from '../kit/helper';
import { labelled } from '../kit/labelled';
import { answeredAtOnce } from '../kit/question';
import { Anything } from '../scalars/named-types';
import { PatternSchema } from '../scalars/pattern';
import { extended } from '../shapes/shape-reader';
import type { Extended } from '../shapes/types';
import { declaredIndex } from './dependencies';
import { HashSchema } from './hash';
import { OpenHashSchema, optionsOf } from './open-hash';
import type { OpeningRules } from './openings';
import { permitted } from './permitted';
import { HashPlan } from './plan';
import { compileHash, fieldsOf } from './shape';

export type ShapeTemplate = { readonly [key: string]: Template };

export interface HashOptions {
  /** Hashes whose keys it has too. Its own keys win, and then those of later ones. */
  readonly extends?: readonly Template[] | undefined;
  /** The template for the values of undeclared keys that match no pattern. */
  readonly rest?: Template;
  /** The template for the names of those keys. */
  readonly keys?: Template;
  /** Undeclared keys that match a regular expression must match the template beside it. */
  readonly patterns?: readonly (readonly [RegExp, Template])[] | undefined;
  /** The keys that each key needs where it is given. */
  readonly dependencies?: Readonly<Record<string, readonly string[]>> | undefined;
}

function demandShape(owner: string, shape: unknown): asserts shape is Hash {
  demand(isPlain(shape) && !isNode(shape), `${owner}: the shape`, 'an object literal', shape);
}

function checkHashOptions(options: HashOptions | undefined): HashOptions {
  const isEntry = (entry: unknown): boolean =>
    isArray(entry) && entry.length === 2 && kindOf(entry[0]) === 'RegExp';
  const isNames = (names: unknown): boolean =>
    isArray(names) && names.every((name) => typeof name === 'string');
  return checkOptions('HashOf', options, {
    rest: TEMPLATE,
    keys: TEMPLATE,
    patterns: {
      is: 'a list of [RegExp, template] pairs',
      test: (value) => isArray(value) && value.every(isEntry),
    },
    dependencies: {
      is: 'a hash of lists of keys',
      test: (value) => isPlain(value) && Object.values(value).every(isNames),
    },
    extends: { is: 'a list of hashes', test: isArray },
  });
}

function compileNames(
  options: object | undefined,
  context: CompileContext,
): SchemaNode | undefined {
  const keys = compileOption(options, 'keys', context);
  return keys && answeredAtOnce(keys, context);
}

/** Refuses a dependency on a key that no value could have. */
function demandPossible(rules: OpeningRules, plan: HashPlan, context: CompileContext): void {
  for (const name of rules.dependencies.flat(2)) {
    if (declaredIndex(name, plan) >= 0 || plan.fateOf(name) !== 'reject') continue;
    context.fail(
      `HashOf's dependencies name the key ${print(name)}, which the hash cannot have; declare it as Optional`,
    );
  }
}

function compileOpenings(options: HashOptions | undefined, context: CompileContext): OpeningRules {
  const { patterns = [], dependencies = {} } = checkHashOptions(options);
  for (const part of [patterns, ...patterns, dependencies, ...Object.values(dependencies)])
    context.watch(part);
  const keys = compileNames(options, context);
  return {
    keys,
    rest: compileOption(options, 'rest', context) ?? (keys && Anything),
    patterns: patterns.map(([regex, template]) => [
      new PatternSchema(regex),
      context.compile(template, `${regex}`),
    ]),
    dependencies: Object.entries(dependencies).map(([key, needs]) => [key, [...needs]]),
  };
}

/** The index signature takes in the declared keys' types, since TypeScript cannot leave them out. */
type OpenShape<T, Options, S extends Side> = [
  keyof Options & ('rest' | 'keys' | 'patterns'),
] extends [never]
  ? HashShape<T, S>
  : Flat<
      HashShape<T, S> & {
        [key: string]: Undeclared<Options, S> | HashShape<T, S>[keyof HashShape<T, S>];
      }
    >;

type Undeclared<Options, S extends Side> =
  | ('rest' extends keyof Options
      ? Shape<Options['rest'], S>
      : 'keys' extends keyof Options
        ? unknown
        : never)
  | (Options extends { patterns: readonly (readonly [RegExp, infer T])[] | undefined }
      ? Shape<T, S>
      : never);

function hashOfHelper<const T extends ShapeTemplate, const O extends HashOptions = object>(
  shape: T,
  options?: O,
): RequiredNode<
  OpenShape<Extended<T, O>, O, 'output'>,
  OpenShape<Extended<T, O>, O, 'input'>,
  WaitsOf<T | O>
> {
  demandShape('HashOf', shape);
  checkHashOptions(options);
  return helper('HashOf', [shape, options], (context) => {
    const bases = checkHashOptions(options).extends;
    const { names, nodes } = fieldsOf(bases ? extended(shape, bases, context) : shape, context);
    const rules = compileOpenings(options, context);
    const node = hashFor(names, nodes, rules, context);
    if (!bases) return labelled(node, 'HashOf', [node.shape, givenOptions(optionsOf(rules))]);
    // It prints as it was written, so that source keeps the names of its bases.
    const own = ownKeys(shape).map((key) => [key, nodes[names.indexOf(key)]]);
    const compiled = bases.map((base) => context.compile(base, 'extends'));
    const written = givenOptions({ extends: compiled, ...optionsOf(rules) });
    return labelled(node, 'HashOf', [Object.fromEntries(own), written]);
  });
}

/** The simplest node that will do. `rest: Anything` alone is `HashWith`, which visits no other key. */
function hashFor(
  names: PropertyKey[],
  nodes: SchemaNode[],
  rules: OpeningRules,
  context: CompileContext,
): HashSchema {
  const { rest, keys, patterns, dependencies } = rules;
  if (!keys && !patterns.length && !dependencies.length && (!rest || rest === Anything))
    return new HashSchema(new HashPlan(names, nodes, context, rest && { extraKeys: 'allow' }));
  const node = new OpenHashSchema(names, nodes, context, rules);
  demandPossible(rules, node.plan, context);
  return node;
}

/** A hash with these keys, and such others as the options let in. */
export const HashOf = /* @__PURE__ */ defineHelper('HashOf', 2, hashOfHelper);

type WithShape<T, S extends Side> = Flat<HashShape<T, S> & { [key: string]: unknown }>;

function hashWithHelper<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<WithShape<T, 'output'>, WithShape<T, 'input'>, WaitsOf<T>> {
  demandShape('HashWith', shape);
  return helper('HashWith', [shape], (context) => {
    const node = compileHash(shape, context, { extraKeys: 'allow' });
    return labelled(node, 'HashWith', [node.shape]);
  });
}

/** A hash with at least these keys. Hashes further down stay exact. */
export const HashWith = /* @__PURE__ */ defineHelper(
  'HashWith',
  1,
  hashWithHelper,
  'join shapes by spread, as in { ...A, ...B }',
);

type Permitted<Input> = { [K in keyof Input]?: Input[K] | undefined };

function hashPermittingHelper<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<Partial<HashShape<T, 'output'>>, Permitted<HashShape<T, 'input'>>, WaitsOf<T>> {
  demandShape('HashPermitting', shape);
  return helper('HashPermitting', [shape], (context) => {
    const { names, nodes } = fieldsOf(shape, context);
    const optional = nodes.map((node) => permitted(node, context));
    const hash = new HashSchema(new HashPlan(names, optional, context));
    const written = hash.plan.table.assemble(names.map((name, index) => [name, nodes[index]]));
    return labelled(hash, 'HashPermitting', [written]);
  });
}

/** A hash with any subset of these keys. */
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

function dictionaryHelper<
  const T extends Template,
  const O extends { readonly keys?: Template } = object,
>(
  values: T,
  options?: O,
): RequiredNode<Entries<T, O, 'output'>, Entries<T, O, 'input'>, WaitsOf<T>> {
  checkOptions('Dictionary', options, { keys: TEMPLATE });
  return helper('Dictionary', [values, options], (context) => {
    const rest = context.compile(values, '*');
    const keys = compileNames(options, context);
    const node = new OpenHashSchema([], [], context, {
      rest,
      keys,
      patterns: [],
      dependencies: [],
    });
    return labelled(node, 'Dictionary', [rest, givenOptions({ keys })]);
  });
}

/** A hash with any keys, or those that match `keys`, whose every value matches `T`. */
export const Dictionary = /* @__PURE__ */ defineHelper('Dictionary', 2, dictionaryHelper);
