import { INVALID } from '../../core/invalid';
import { mayConvert } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter } from '../../core/protocol';
import { presenceOf, structureOf, type Layout } from '../../core/structure';
import { Walk } from '../../core/walk';
import { ABSENT, isUniversal } from '../../values/keys';
import { isArray } from '../../values/kinds';
import { isBlank } from '../../values/text';
import { isLeftBlank, rejectsBlank } from '../kit/blank';
import type { HashPlan } from './plan';
import type { OpenHashRules } from './undeclared-keys';

/** Each key that is given, beside each key that it needs and that is not. */
export function unmetDependencies(
  { dependencies, inForm }: OpenHashRules,
  plan: HashPlan,
  value: object,
  layout: Layout,
  walk: Walk,
): [string, string][] {
  const { table } = plan;
  const isGiven = (name: string): boolean => {
    const index = declaredIndex(name, plan);
    const key =
      index < 0 ? layout.undeclared.find((each) => table.same(each, name)) : layout.keys[index];
    const item = key === undefined ? ABSENT : table.read(value, key);
    if (item === ABSENT || item === undefined) return false;
    if (inForm && (item === null || (isArray(item) && !item.length))) return false;
    const node = index < 0 ? plan.undeclaredRules?.nodeFor(key) : plan.nodes[index];
    return !node || !isBlank(item) || !readsBlankAsNoValue(node, item, walk);
  };
  return dependencies.flatMap(([key, needs]) =>
    isGiven(key)
      ? needs.filter((need) => !isGiven(need)).map((need): [string, string] => [key, need])
      : [],
  );
}

/** A renamed key may be called by either of its names. */
export function declaredIndex(name: string, plan: HashPlan): number {
  const index = plan.table.indexOf(name);
  return index < 0 && plan.reserved ? plan.reserved.names.indexOf(name) : index;
}

/** Whether a cast makes a blank string absent, missing or `null`. */
function readsBlankAsNoValue(node: SchemaNode, blank: string, walk: Walk): boolean {
  if (!mayConvert(node) || !rejectsBlank(requiredWithin(node), blank, walk)) return false;
  // A required key may also just be wrong, as a blank is for a regex.
  const isWrong = presenceOf(node) === 'required' && walk.rehearse(node, blank) === INVALID;
  return !isWrong || isLeftBlank(node, blank, walk);
}

function requiredWithin(node: SchemaNode): SchemaNode {
  const { wraps } = structureOf(node);
  return wraps && presenceOf(node) !== 'required' ? requiredWithin(wraps) : node;
}

/** The statements that reject a hash `v` with an unmet dependency. */
export function emitDependencies(
  rules: OpenHashRules,
  plan: HashPlan,
  code: CodeWriter,
  reject: string,
): string {
  const { dependencies, inForm } = rules;
  if (!dependencies.length) return '';
  const children = [...plan.nodes, ...plan.undeclaredRules!.children];
  if (plan.table.direct && !inForm && !children.some((node) => code.canConvert(node))) {
    const given = (name: string): string => emitIsGiven(name, plan, code);
    const unmet = dependencies.map(([key, needs]) =>
      [given(key), `!(${['true', ...needs.map(given)].join('&&')})`].join('&&'),
    );
    return `if(${unmet.join('||')})${reject}`;
  }
  const areMet = (value: object, depth: number): boolean => {
    const walk = Object.assign(new Walk(code.limits), { depth: depth - 1 });
    return !unmetDependencies(rules, plan, value, plan.table.layoutOf(value), walk).length;
  };
  return `if(!${code.constant(areMet)}(v,${code.depth}))${reject}`;
}

function emitIsGiven(name: string, plan: HashPlan, code: CodeWriter): string {
  const index = declaredIndex(name, plan);
  const key = index < 0 ? name : plan.table.keys[index];
  const isSet = `v[${code.constant(key)}]!==void 0`;
  if (index >= 0 && !isUniversal(key)) return isSet;
  const isOwn = index < 0 ? Object.prototype.propertyIsEnumerable : Object.prototype.hasOwnProperty;
  return `${isSet}&&${code.constant(isOwn)}.call(v,${code.constant(key)})`;
}
