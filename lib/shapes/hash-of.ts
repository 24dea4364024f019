import { checkOptions, TEMPLATE } from '../core/arguments';
import type { SchemaNode } from '../core/node';
import type { CompileContext } from '../core/protocol';
import { declaredIndex } from '../nodes/hashes/dependencies';
import { HashSchema } from '../nodes/hashes/hash';
import { compileNames, type ShapeTemplate } from '../nodes/hashes/hash-helpers';
import { OpenHashSchema, optionsOf } from '../nodes/hashes/open-hash';
import { HashPlan } from '../nodes/hashes/plan';
import { checkShape, fieldsOf } from '../nodes/hashes/shape';
import type { OpenHashRules } from '../nodes/hashes/undeclared-keys';
import { defineHelper } from '../nodes/kit/define-helper';
import { compileOption, givenOptions, helper, helperCall, recordCall } from '../nodes/kit/helper';
import { Anything } from '../nodes/scalars/named-types';
import { PatternSchema } from '../nodes/scalars/pattern';
import { print } from '../print/print';
import type { Flat, HashShape, RequiredNode, Shape, Side, Template } from '../types/infer';
import type { WaitsOf } from '../types/waits';
import { ownKeys } from '../values/keys';
import { isArray, isPlain, kindOf } from '../values/kinds';
import { extended } from './shape-reader';
import type { Extended } from './types';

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

/** Refuses a dependency on a key that no value could have. */
function assertDependenciesPossible(
  rules: OpenHashRules,
  plan: HashPlan,
  context: CompileContext,
): void {
  for (const name of rules.dependencies.flat(2)) {
    if (declaredIndex(name, plan) >= 0 || plan.policyFor(name) !== 'reject') continue;
    context.fail(
      `HashOf's dependencies name the key ${print(name)}, which the hash cannot have; declare it as Optional`,
    );
  }
}

function compileRules(options: HashOptions | undefined, context: CompileContext): OpenHashRules {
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
    inForm: context.options.inForm,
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

/**
 * Matches an object with these keys, and the further keys that the options allow: `patterns` gives
 * templates by key name, and `rest` and `keys` check the values and names of the remaining ones.
 * `dependencies` lists the keys that a key needs, and `extends` adds the keys of other templates.
 * @example compile(HashOf({ id: Number }, { rest: String })).matches({ id: 1, en: 'Tea' }); // => true
 */
function hashOfHelper<const T extends ShapeTemplate, const O extends HashOptions = object>(
  shape: T,
  options?: O,
): RequiredNode<
  OpenShape<Extended<T, O>, O, 'output'>,
  OpenShape<Extended<T, O>, O, 'input'>,
  WaitsOf<T | O>
> {
  checkShape('HashOf', shape);
  checkHashOptions(options);
  return helper(helperCall('HashOf', shape, options), (context) => {
    const bases = checkHashOptions(options).extends;
    const { names, nodes } = fieldsOf(bases ? extended(shape, bases, context) : shape, context);
    const rules = compileRules(options, context);
    const node = hashFor(names, nodes, rules, context);
    if (!bases)
      return recordCall(node, helperCall('HashOf', node.shape, givenOptions(optionsOf(rules))));
    // It prints as it was written, so that source keeps the names of its bases.
    const own = ownKeys(shape).map((key) => [key, nodes[names.indexOf(key)]]);
    const compiled = bases.map((base) => context.compile(base, 'extends'));
    const written = givenOptions({ extends: compiled, ...optionsOf(rules) });
    return recordCall(node, helperCall('HashOf', Object.fromEntries(own), written));
  });
}

/** The simplest node for the rules. `rest: Anything` alone is `HashWith`, which visits no other key. */
function hashFor(
  names: PropertyKey[],
  nodes: SchemaNode[],
  rules: OpenHashRules,
  context: CompileContext,
): HashSchema {
  const { rest, keys, patterns, dependencies } = rules;
  if (!keys && !patterns.length && !dependencies.length && (!rest || rest === Anything))
    return new HashSchema(new HashPlan(names, nodes, context, rest && { extraKeys: 'allow' }));
  const node = new OpenHashSchema(names, nodes, context, rules);
  assertDependenciesPossible(rules, node.plan, context);
  return node;
}

export const HashOf = /* @__PURE__ */ defineHelper('HashOf', 2, hashOfHelper);
