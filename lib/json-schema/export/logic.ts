// A part that is looser or tighter than its template must not tip the balance the wrong way.

import { isLarge, measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { intersection } from './intersection';
import { isEmpty } from './subschemas';
import { union } from './union';
import type { Writer } from './writer';

/** Whether the schema has to take every spelling, as for an output, or may keep to some. */
function mustTakeAll(json: Writer): boolean {
  return json.frame.generous || json.io === 'output';
}

export function writeNot(json: Writer, node: SchemaNode): JSONSchema {
  const generous = measureOf(node).converts && !mustTakeAll(json);
  const [not, { lossy }] = json.watch(() =>
    json.under({ cast: false }, () => json.ask(node, undefined, generous)),
  );
  // The negation of a looser schema would be a tighter one.
  return lossy ? {} : { not };
}

export function writeExactlyOne(json: Writer, nodes: readonly SchemaNode[]): JSONSchema {
  const [schemas, traits] = json.watch(() => nodes.map((node, index) => json.of(node, index)));
  // Looser parts, and outputs, may overlap where the templates do not.
  const overlap =
    traits.lossy ||
    (traits.casting && mustTakeAll(json)) ||
    (traits.reshaping && json.io === 'output');
  return overlap ? { anyOf: schemas } : { oneOf: schemas };
}

export function writeWhen(
  json: Writer,
  condition: SchemaNode,
  met: SchemaNode,
  otherwise: SchemaNode,
): JSONSchema {
  const [test, asked] = json.watch(() => json.ask(condition, 'if', false));
  const [[then, others], branches] = json.watch(() => [
    json.under({ given: json.givenBy([condition]) }, () => json.of(met, 'then')),
    json.of(otherwise, 'else'),
  ]);
  // A looser condition, or an output that it was not asked about, could take the wrong branch.
  const converted = json.io === 'output' && (branches.reshaping || branches.casting);
  if (asked.lossy || converted || (asked.casting && mustTakeAll(json)))
    return union([then, others]);
  // Text that meets the condition once it is cast must not slip through the other branch.
  const guards = asked.casting ? [{ not: json.ask(condition, 'if', true) }] : [];
  const rest = intersection([others, ...guards]);
  if (isEmpty(rest)) return { if: test, then };
  const shared = json.terms.dialect.repeatsConditions && isLarge(condition) && !test.$ref;
  return {
    if: shared ? json.definitions.refer({ schema: test }, 'condition') : test,
    then,
    else: rest,
  };
}
