// Lets a merged hash name the definitions that it extends, and not repeat their keys.
import type { Template } from '../../../types/infer';
import { collect } from '../../../values/collections';
import { schemasForKey, type ObjectRules, type Subschema } from '../model';

export type Shape = Record<string, Template>;

/** All the keys of a hash, and the rules that they were made from. */
export interface Keys {
  readonly shape: Shape;
  readonly rules: readonly ObjectRules[];
}

/** A definition that is a hash with no more than its keys. */
export interface Base extends Keys {
  refer(): Template;
}

/** The bases that are worth extending, and the keys that are left to declare. A later base wins. */
export function inherit(whole: Keys, bases: readonly Base[]): { bases: Template[]; own: Shape } {
  const providers = new Map<string, Base>();
  const chosen: Template[] = [];
  for (const base of [...bases].reverse()) {
    const added = Object.keys(base.shape).filter((key) => !providers.has(key));
    if (!added.length || !added.every((key) => Object.hasOwn(whole.shape, key))) continue;
    for (const key of added) providers.set(key, base);
    chosen.unshift(base.refer());
  }
  const own = Object.entries(whole.shape).filter(([key]) => {
    const provider = providers.get(key);
    return !provider || !agree(provider.rules, whole.rules, key);
  });
  return { bases: chosen, own: Object.fromEntries(own) };
}

function agree(some: readonly ObjectRules[], all: readonly ObjectRules[], key: string): boolean {
  const known = constraintsOn(some, key);
  const isRequired = (rules: readonly ObjectRules[]): boolean =>
    rules.some(({ required }) => required.includes(key));
  const wanted = constraintsOn(all, key);
  const same = wanted.length === known.length && wanted.every((schema) => known.includes(schema));
  return same && isRequired(some) === isRequired(all);
}

function constraintsOn(rules: readonly ObjectRules[], key: string): Subschema[] {
  return collect(rules, (each) => schemasForKey(each, key)).filter((schema) => !schema.isEmpty);
}
