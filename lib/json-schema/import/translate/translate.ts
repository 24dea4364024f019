import { Default } from '../../../nodes/modifiers/default';
import type { Template } from '../../../types/infer';
import { ALL } from '../json-types';
import type { Subschema } from '../model';
import { Builders } from './builder';
import { Defaults } from './defaults';
import { Definitions } from './definitions';
import { isTooDeep } from './depth';
import { DefinitionNames } from './names';

export interface TranslationOptions {
  readonly exact?: boolean | undefined;
  readonly defaults?: boolean | undefined;
}

/** The templates of some schemas, which share their definitions. `targets` are referred to by name. */
export function templatesOf(
  roots: readonly Subschema[],
  targets: ReadonlySet<Subschema>,
  options: TranslationOptions,
): Template[] {
  const exact = options.exact ?? false;
  const defaults = options.defaults ? defaultsIn(roots, exact) : undefined;
  const definitions = new Definitions(roots.some(isTooDeep));
  const { whole } = new Builders(new DefinitionNames(targets), definitions, exact, defaults);
  const templates = roots.map((root) => {
    const { template } = targets.has(root) ? whole.refer(root) : whole.build(root, ALL);
    const fallback = defaults?.of([root]);
    return fallback ? Default(template, fallback.value as never) : template;
  });
  return definitions.around(templates);
}

/** Defaults are tried on templates of their own, of which only as much is compiled as they reach. */
function defaultsIn(roots: readonly Subschema[], exact: boolean): Defaults {
  const definitions = new Definitions(true);
  const { whole } = new Builders(new DefinitionNames([]), definitions, exact);
  return new Defaults(roots, (schemas) => definitions.around([whole.partFor(schemas).template])[0]);
}
