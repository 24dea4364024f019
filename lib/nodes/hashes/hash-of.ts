import { checkOptions, demand } from '../../core/arguments';
import { isNode, withPeers, type SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { print } from '../../print/print';
import type { Flat, HashShape, RequiredNode, Shape, Side, Template } from '../../types/infer';
import { isArray, isPlain, kindOf, type Hash } from '../../values/kinds';
import { compileOption, givenOptions, helper, TEMPLATE } from '../kit/helper';
import { labelled } from '../kit/labelled';
import { Anything } from '../scalars/named-types';
import { openHashClassFor } from './open-hash';
import type { Openings } from './openings';
import { OptionalSchema } from '../modifiers/optional';
import { PatternSchema } from '../scalars/pattern';
import { fieldsOf, hashClassFor } from './shape';
import { scopeWith } from '../modifiers/using';

export type ShapeTemplate = { readonly [key: string]: Template };

export interface HashOptions {
  /** The template for the values of undeclared keys that match no pattern. */
  readonly rest?: Template;
  /** The template for the names of those keys. */
  readonly keys?: Template;
  /** Undeclared keys that match a regular expression must match the template beside it. */
  readonly patterns?: readonly (readonly [RegExp, Template])[];
  /** The keys that each key needs where it is given. */
  readonly dependencies?: Readonly<Record<string, readonly string[]>>;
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
  });
}

function compileOpenings(options: HashOptions | undefined, context: CompileContext): Openings {
  const { patterns = [], dependencies = {} } = checkHashOptions(options);
  for (const part of [patterns, ...patterns, dependencies, ...Object.values(dependencies)])
    context.watch(part);
  const keys = compileOption(options, 'keys', context);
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
  | (Options extends { patterns: readonly (readonly [RegExp, infer T])[] } ? Shape<T, S> : never);

/** A hash with these keys, and such others as the options let in. */
export function HashOf<const T extends ShapeTemplate, const O extends HashOptions = object>(
  shape: T,
  options?: O,
): RequiredNode<OpenShape<T, O, 'output'>, OpenShape<T, O, 'input'>> {
  demandShape('HashOf', shape);
  checkHashOptions(options);
  return helper('HashOf', [shape, options], (context) => {
    const { keys, nodes } = fieldsOf(shape, context);
    const openings = compileOpenings(options, context);
    const node = new (openHashClassFor(context))(keys, nodes, context, openings);
    const closed = !openings.rest && node.extraKeys === 'reject';
    for (const name of closed ? openings.dependencies.flat(2) : []) {
      if (
        node.indexOf(name) !== undefined ||
        openings.patterns.some(([pattern]) => pattern.check(name))
      )
        continue;
      context.fail(
        `HashOf's dependencies name the key ${print(name)}, which the hash cannot have; declare it as Optional`,
      );
    }
    return node;
  });
}

type WithShape<T, S extends Side> = Flat<HashShape<T, S> & { [key: string]: unknown }>;

/** A hash with at least these keys. Hashes further down stay exact. */
export function HashWith<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<WithShape<T, 'output'>, WithShape<T, 'input'>> {
  demandShape('HashWith', shape);
  return helper('HashWith', [shape], (context) => {
    const { keys, nodes } = fieldsOf(shape, context);
    const node = new (hashClassFor(context))(
      keys,
      nodes,
      scopeWith(context, { extraKeys: 'allow' }),
    );
    return labelled(node, 'HashWith', [node.shape]);
  });
}

/** A link to a template that is still being compiled cannot tell its presence yet. */
function isOpen(node: SchemaNode): boolean {
  return [...withPeers([node])].some((peer) => 'pointTo' in peer && !peer.peers.length);
}

function permitted(node: SchemaNode): SchemaNode {
  return Object.assign(new OptionalSchema(node), { converts: node.converts, weight: node.weight });
}

/** A hash with any subset of these keys. */
export function HashPermitting<const T extends ShapeTemplate>(
  shape: T,
): RequiredNode<Partial<HashShape<T, 'output'>>, Partial<HashShape<T, 'input'>>> {
  demandShape('HashPermitting', shape);
  return helper('HashPermitting', [shape], (context) => {
    const { keys, nodes } = fieldsOf(shape, context);
    const Class = hashClassFor(context);
    const optional = nodes.map((node) =>
      isOpen(node) || node.presence === 'required' ? permitted(node) : node,
    );
    return labelled(new Class(keys, optional, context), 'HashPermitting', [
      new Class(keys, nodes, context).shape,
    ]);
  });
}

type Entries<T, Options, S extends Side> = 'keys' extends keyof Options
  ? Shape<Options['keys'], 'input'> extends infer Key
    ? [Key] extends [string]
      ? string extends Key
        ? Record<string, Shape<T, S>>
        : { [K in Key]?: Shape<T, S> }
      : Record<string, Shape<T, S>>
    : never
  : Record<string, Shape<T, S>>;

/** A hash with any keys, or those that match `keys`, whose every value matches `T`. */
export function Dictionary<
  const T extends Template,
  const O extends { readonly keys?: Template } = object,
>(values: T, options?: O): RequiredNode<Entries<T, O, 'output'>, Entries<T, O, 'input'>> {
  checkOptions('Dictionary', options, { keys: TEMPLATE });
  return helper('Dictionary', [values, options], (context) => {
    const rest = context.compile(values, '*');
    const keys = compileOption(options, 'keys', context);
    const node = new (openHashClassFor(context))([], [], context, {
      rest,
      keys,
      patterns: [],
      dependencies: [],
    });
    return labelled(node, 'Dictionary', [rest, givenOptions({ keys })]);
  });
}
