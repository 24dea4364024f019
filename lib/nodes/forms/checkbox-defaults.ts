// An unchecked checkbox sends nothing, so a Boolean whose default is `true` could never be `false`.

import { invalidTemplate } from '../../core/errors';
import type { Limits } from '../../core/findings';
import { INVALID } from '../../core/invalid';
import { measureOf } from '../../core/measure';
import { BUILDING } from '../../core/modes';
import type { SchemaNode } from '../../core/node';
import { innermostStructure, presenceOf, structureOf } from '../../core/structure';
import { print } from '../../print/print';
import { isObject } from '../../values/kinds';
import { sampleWalk } from '../kit/sample';
import { isNullable } from './constraints';

/** Throws for such a key anywhere below the nodes, except behind a `Lazy` that has not been called. */
export class CheckboxDefaultsCheck {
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
        if (this.staysChecked(child)) this.fail(fields ? fields.keys[index] : index, child);
      });
      for (const child of measureOf(node).children) if (!this.passed.has(child)) reached.add(child);
    }
    for (const node of reached) this.passed.add(node);
  }

  private staysChecked(node: SchemaNode): boolean {
    if (presenceOf(node) !== 'defaulted') return false;
    return isCheckbox(node) ? this.defaultsToChecked(node) : this.defaultChecksNested(node);
  }

  /** A hash that sends nothing once its checkboxes are unchecked would get its default again. */
  private defaultChecksNested(node: SchemaNode): boolean {
    if (!hasCheckbox(node) || !partsOf(node).every(([, part]) => maySendNothing(part)))
      return false;
    return hasCheckedBox(node, sampleWalk(this.limits).rehearse(node, undefined, BUILDING));
  }

  private defaultsToChecked(node: SchemaNode): boolean {
    const [absent, checked, unchecked] = [undefined, true, false].map((value) =>
      sampleWalk(this.limits).rehearse(node, value, BUILDING),
    );
    return absent !== INVALID && absent === checked && absent !== unchecked;
  }

  private fail(key: unknown, node: SchemaNode): never {
    const problem = `in a Form, ${print(key)}: ${print(node)} could never be unticked, since an unticked box sends nothing`;
    throw invalidTemplate(
      this.place,
      `${problem}; leave out the default, and tick the box in the page`,
    );
  }
}

function isCheckbox(node: SchemaNode): boolean {
  const { type, tries } = innermostStructure(node, false);
  return tries ? isCheckbox(tries) : type === 'Boolean';
}

/** The declared keys of a hash, as its output has them, or the positions of a list. */
function partsOf(node: SchemaNode): [PropertyKey, SchemaNode][] {
  const { fields, elements } = innermostStructure(node, false);
  const keys = (fields?.names ?? fields?.keys ?? []) as readonly PropertyKey[];
  const nodes = fields?.nodes ?? elements?.positions ?? [];
  return nodes.map((part, index) => [keys[index] ?? index, part]);
}

function hasCheckbox(node: SchemaNode): boolean {
  const reached = new Set([node]);
  for (const each of reached) for (const [, part] of partsOf(each)) reached.add(part);
  return [...reached].some(isCheckbox);
}

function maySendNothing(node: SchemaNode): boolean {
  if (presenceOf(node) !== 'required' || isCheckbox(node) || isNullable(node, false)) return true;
  const { fields, elements } = innermostStructure(node, false);
  return Boolean(fields ?? elements) && partsOf(node).every(([, part]) => maySendNothing(part));
}

function hasCheckedBox(node: SchemaNode, output: unknown): boolean {
  if (isCheckbox(node)) return output === true;
  return isObject(output) && partsOf(node).some(([key, part]) => hasCheckedBox(part, output[key]));
}
