// An inferred type has all that it refers to inside it. In a declaration file that can take
// exponential space, and TypeScript writes `any` below ten levels. A `Lazy` has a named type instead.
import { canBeLazy } from '../order';
import type { SourcePart, Use } from '../part';

const MAX_TEMPLATES = 300;
const MAX_HASH_DEPTH = 6;

/** How many templates and levels of hashes a part has, with its references written out. */
interface Extent {
  readonly templates: number;
  readonly depth: number;
}

const NAMED: Extent = { templates: 1, depth: 0 };

/** The innermost use below a key that can be lazy: `Pet` in `Optional([Pet])`. */
function useToDefer(use: Use): Use | undefined {
  if (use.wrapper === 'Lazy') return undefined;
  const own = canBeLazy(use) ? use : undefined;
  const { form, name, uses } = use.part;
  if (form === 'hash' || (own && name !== undefined)) return own;
  const templates = uses.filter(({ part }) => part.isTemplate);
  return (templates.length === 1 && useToDefer(templates[0])) || own;
}

/** Puts `Lazy` around the large templates under keys. `order` has each part after those it uses. */
export function deferLargeParts(order: readonly SourcePart[]): void {
  const extents = new Map<SourcePart, Extent>();
  for (const part of order) {
    let [templates, depth] = [Number(part.isTemplate), 0];
    for (const use of part.uses) {
      let extent = use.wrapper === 'Lazy' ? NAMED : extents.get(use.part)!;
      const isLarge = extent.templates > MAX_TEMPLATES || extent.depth > MAX_HASH_DEPTH;
      const deferred = isLarge && extent.depth && part.form === 'hash' && useToDefer(use);
      if (deferred) {
        deferred.wrapper = 'Lazy';
        extent = NAMED;
      }
      templates += extent.templates;
      depth = Math.max(depth, extent.depth);
    }
    const hasKeys = part.form === 'hash' && templates > 0;
    extents.set(part, { templates, depth: depth + Number(hasKeys) });
  }
}
