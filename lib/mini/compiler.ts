// What each literal means as a template.

import { invalidTemplate, isStackOverflow } from '../core/errors';
import { HELPER, isNodeKey, MINI } from '../core/markers';
import { NODE, print } from '../print/print';
import { isClass } from '../values/classes';
import { ownKeys } from '../values/keys';
import {
  isArray,
  isDate,
  isFunction,
  isObject,
  isPlain,
  isSet,
  kindOf,
  type Hash,
} from '../values/kinds';
import type { Fields, Node } from './node';
import { arrayNode } from './nodes/array';
import { hashNode } from './nodes/hash';
import { classNode, dateNode, patternNode, predicateNode, valuesNode } from './nodes/leaves';
import { unionNode } from './nodes/union';
import { USE_MAIN, type Settings } from './options';

export interface Context {
  readonly options: Settings;
  /** The keys that lead to the template that is being compiled. */
  readonly place: readonly unknown[];
  /** The nodes so far, so that a template that stands in several places is compiled once. */
  readonly nodes: Map<unknown, Node>;
  /** Checks that may call a `Lazy`, and so have to wait until the whole template is compiled. */
  readonly checks: (() => void)[];
}

/** How a helper or a compiled schema makes its node. */
export type Build = (context: Context) => Node;

export function refuse(problem: string, { place }: Context): never {
  throw invalidTemplate(place, problem);
}

export function compileRoot(template: unknown, options: Settings): Node {
  const context: Context = { options, place: [], nodes: new Map(), checks: [] };
  try {
    const node = compileNode(template, context);
    for (const check of context.checks) check();
    return node;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return refuse(`it is too deep, or contains itself; use Lazy${USE_MAIN}`, context);
  }
}

/** Compiles a child. `key` says where it stands, for errors. */
export function compileNode(template: unknown, context: Context, key?: unknown): Node {
  const { nodes, place } = context;
  const here = key === undefined ? context : { ...context, place: [...place, key] };
  const node = nodes.get(template) ?? nodeOf(template, here);
  if (isObject(template)) nodes.set(template, node);
  return node;
}

export function compileList(templates: readonly unknown[], context: Context): Node[] {
  return Array.from(templates, (template, index) => compileNode(template, context, index));
}

export function compileFields(shape: Hash, context: Context): Fields {
  const keys = ownKeys(shape);
  if (keys.some(isNodeKey)) refuse('a helper or a compiled schema cannot be spread', context);
  return new Map(keys.map((key) => [key, compileNode(shape[key], context, key)]));
}

function nodeOf(template: unknown, context: Context): Node {
  const { cast, extraKeys } = context.options;
  if (template === undefined) return refuse('undefined is no template', context);
  if (!isObject(template) && !isFunction(template)) return valuesNode(template, [template], cast);
  if (MINI in template && !isPlain(template)) return (template[MINI] as Build)(context);

  if (isArray(template)) {
    const nodes = compileList(template, context);
    const written = nodes.map((node) => node.template);
    if (nodes.length > 1) return unionNode(written, nodes);
    return arrayNode(written, { rest: nodes[0], min: null, max: nodes[0] ? null : 0 }, cast);
  }
  if (!isForeign(template)) {
    if (isPlain(template)) return hashNode(compileFields(template, context), extraKeys);
    if (kindOf(template) === 'RegExp') return patternNode(template as unknown as RegExp);
    if (isDate(template)) return dateNode(template, cast);
    if (isSet(template)) return valuesNode(new Set(template), [...template], cast);
    if (isFunction(template)) return functionNode(template, context);
  }
  return refuse(`${print(template)} is no template here; replace it${USE_MAIN}`, context);
}

/** A helper or a schema of the main entry point, another library's schema, or a matcher of Jest's. */
function isForeign(template: object): boolean {
  const { [NODE]: isNode, '~standard': standard, asymmetricMatch } = template as Hash;
  return (
    !!isNode || isFunction((standard as Hash | undefined)?.validate) || isFunction(asymmetricMatch)
  );
}

function functionNode(template: (value: unknown) => unknown, context: Context): Node {
  if (HELPER in template) refuse(`${template.name} is a helper, and has to be called`, context);
  if (!template.prototype) return predicateNode(template, template);
  if (isClass(template)) return classNode(template, context.options.cast);
  return refuse(`${print(template)} could be a predicate or a class; use Satisfying(fn)`, context);
}
