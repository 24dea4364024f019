import { measureOf } from '../core/measure';
import type { SchemaNode } from '../core/node';
import { outputPeersIn, structureOf } from '../core/structure';

/** Tells which nodes can convert, looking behind the recursion that their measures stop at. */
export class Conversions {
  readonly #known = new Map<SchemaNode, boolean>();

  canConvert(node: SchemaNode): boolean {
    const { converts, mayConvert } = measureOf(node);
    return converts || (mayConvert && (this.#known.get(node) ?? this.#search(node)));
  }

  #search(start: SchemaNode): boolean {
    const reached = new Set([start]);
    for (const node of reached) {
      const { converts, mayConvert, children } = measureOf(node);
      if (!mayConvert || this.#known.get(node) === false) continue;
      const structure = structureOf(node);
      const peers = outputPeersIn(structure);
      const unmade = structure.resolve && !peers.length;
      if (converts || unmade || this.#known.get(node)) {
        this.#known.set(start, true);
        return true;
      }
      for (const next of [...children, ...peers]) reached.add(next);
    }
    for (const node of reached) this.#known.set(node, false);
    return false;
  }
}
