// An unticked box sends nothing, so a Boolean whose default is `true` could never be `false`.

import { invalidTemplate } from '../../core/errors';
import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import { measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import { coreOf, presenceOf, structureOf } from '../../core/structure';
import { print } from '../../print/print';
import { sampleWalk } from '../kit/sample';

/** Refuses such a key anywhere below the nodes, short of a `Lazy` that has not been called. */
export class BoxInspector {
  private readonly passed = new WeakSet<SchemaNode>();

  constructor(
    private readonly place: readonly unknown[],
    private readonly limits: Limits,
  ) {}

  inspect(nodes: readonly SchemaNode[]): void {
    const reached = new Set(nodes.filter((node) => !this.passed.has(node)));
    for (const node of reached) {
      const { fields, elements } = structureOf(node);
      (fields?.nodes ?? elements?.positions)?.forEach((child, index) => {
        if (this.staysTicked(child)) this.refuse(fields ? fields.keys[index] : index, child);
      });
      for (const child of measureOf(node).children) if (!this.passed.has(child)) reached.add(child);
    }
    for (const node of reached) this.passed.add(node);
  }

  private staysTicked(node: SchemaNode): boolean {
    if (presenceOf(node) !== 'defaulted' || coreOf(node, false).type !== 'Boolean') return false;
    const [absent, ticked, unticked] = [undefined, true, false].map((value) =>
      sampleWalk(this.limits).rehearse(node, value, { building: true }),
    );
    return absent !== INVALID && absent === ticked && absent !== unticked;
  }

  private refuse(key: unknown, node: SchemaNode): never {
    const problem = `in a Form, ${print(key)}: ${print(node)} could never be unticked, since an unticked box sends nothing`;
    throw invalidTemplate(this.place, `${problem}; use Boolean, and tick the box in the page`);
  }
}
