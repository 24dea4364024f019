import { HELPER, isNode, type SchemaNode } from '../core/node';
import type { CompileContext, Rule } from '../core/protocol';
import { ArraySchema } from '../nodes/collections/array';
import { HashSchema } from '../nodes/hashes/hash';
import { HashPlan } from '../nodes/hashes/plan';
import { compileHash } from '../nodes/hashes/shape';
import { assertNotRenamed } from '../nodes/kit/assertions';
import { UnionSchema } from '../nodes/logic/alternatives/union';
import { LiteralSchema } from '../nodes/scalars/literal';
import { MembersSchema } from '../nodes/scalars/members';
import { PatternSchema } from '../nodes/scalars/pattern';
import { BOOLEAN, classSchema, NUMBER, STRING } from '../nodes/scalars/type';
import {
  ForeignSchema,
  isAsymmetricMatcher,
  isStandardSchema,
  MatcherSchema,
  type Foreign,
} from '../nodes/user-code/foreign';
import { PredicateSchema } from '../nodes/user-code/predicate';
import { print } from '../print/print';
import { isClass } from '../values/classes';
import {
  isArray,
  isDate,
  isFunction,
  isMap,
  isObject,
  isPlain,
  isSet,
  kindOf,
} from '../values/kinds';

/** For `String`, `Number`, `Boolean` and primitives, which make up most of any template. */
export const commonRule: Rule = (literal) => {
  if (literal === String) return STRING;
  if (literal === Number) return NUMBER;
  if (literal === Boolean) return BOOLEAN;
  return literal === undefined || isObject(literal) || isFunction(literal)
    ? undefined
    : new LiteralSchema(literal);
};

const nodeRule: Rule = (literal, context) => {
  if (!isNode(literal)) return undefined;
  const node = literal.compile(context);
  return isNode(node)
    ? node
    : context.fail(`compile() of ${print(literal)} gave ${print(node)}, not a node`);
};

const foreignRule: Rule = (literal) => {
  if (isStandardSchema(literal)) return new ForeignSchema(literal as Foreign);
  return isAsymmetricMatcher(literal) ? new MatcherSchema(literal) : undefined;
};

const arrayRule: Rule = (literal, context) => {
  if (!isArray(literal)) return undefined;
  context.watch(literal);
  const nodes = [];
  for (let index = 0; index < literal.length; index++)
    nodes.push(assertNotRenamed(context.compile(literal[index], index), context));
  return nodes.length > 1
    ? new UnionSchema(nodes)
    : new ArraySchema(nodes[0], context.options.cast);
};

const instanceRule: Rule = (literal, context) => {
  if (!isObject(literal)) return undefined;
  if (kindOf(literal) === 'RegExp') return new PatternSchema(literal as unknown as RegExp);
  context.watch(literal);
  if (isDate(literal)) return new LiteralSchema(new Date(literal));
  if (isSet(literal)) return new MembersSchema(new Set(literal));
  if (!isMap(literal)) return undefined;
  const nodes = Array.from(literal, ([key, template]) => context.compile(template, key));
  return new HashSchema(new HashPlan([...literal.keys()], nodes, context, { map: true }));
};

const functionRule: Rule = (literal, context) => {
  if (!isFunction(literal)) return undefined;
  const { prototype, name } = literal;
  if (HELPER in literal) context.fail(`${name} is a helper, and has to be called: ${name}(…)`);
  if (!prototype) return new PredicateSchema(literal);
  return isClass(literal)
    ? classSchema(literal)
    : context.fail(
        `${print(literal)} could be a predicate or a class; use Satisfying(fn) or InstanceOf(fn)`,
      );
};

/** The node of the first rule that has one: the user's rules, then the built-in ones. */
export function applyRules(literal: unknown, context: CompileContext): SchemaNode {
  for (const rule of context.options.rules) {
    const node = isNode(literal) ? undefined : rule(literal, context);
    if (node === undefined) continue;
    return isNode(node)
      ? node.compile(context)
      : context.fail(`a rule gave ${print(node)}, not a Schema or undefined`);
  }
  const node = isPlain(literal)
    ? (foreignRule(literal, context) ?? compileHash(literal, context))
    : (arrayRule(literal, context) ??
      nodeRule(literal, context) ??
      commonRule(literal, context) ??
      foreignRule(literal, context) ??
      instanceRule(literal, context) ??
      functionRule(literal, context));
  if (node) return node;
  return context.fail(
    literal === undefined
      ? 'undefined is no template (a circular import?); use Optional(T), Lazy(() => T) or Value(undefined)'
      : `${print(literal)} is no template; use Value(x) to match an equal value`,
  );
}
