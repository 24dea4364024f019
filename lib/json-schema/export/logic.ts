// An inexact schema for a part must not make a negation or a condition reject valid values.

import { isLarge, measureOf } from '../../core/measure';
import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { intersection } from './intersection';
import { isEmpty } from './subschemas';
import { union } from './union';
import type { SchemaWriter } from './writer';

/** Whether the schema must accept every input of a cast, and not just the canonical form. */
function needsAllInputs(json: SchemaWriter): boolean {
  return json.context.allCastInputs || json.io === 'output';
}

export function writeNot(json: SchemaWriter, node: SchemaNode): JSONSchema {
  const allCastInputs = measureOf(node).converts && !needsAllInputs(json);
  const [not, { lossy }] = json.track(() =>
    json.under({ cast: false }, () => json.writeInput(node, undefined, allCastInputs)),
  );
  // The negation of a looser schema would be a tighter one.
  return lossy ? {} : { not };
}

export function writeExactlyOne(json: SchemaWriter, nodes: readonly SchemaNode[]): JSONSchema {
  const [schemas, effects] = json.track(() => nodes.map((node, index) => json.of(node, index)));
  // Looser parts, and outputs, may overlap where the templates do not.
  const overlap =
    effects.lossy ||
    (effects.casting && needsAllInputs(json)) ||
    (effects.reshaping && json.io === 'output');
  return overlap ? { anyOf: schemas } : { oneOf: schemas };
}

export function writeWhen(
  json: SchemaWriter,
  condition: SchemaNode,
  met: SchemaNode,
  otherwise: SchemaNode,
): JSONSchema {
  const [test, ofTest] = json.track(() => json.writeInput(condition, 'if', false));
  const [[then, others], branches] = json.track(() => [
    json.under({ known: json.knownAfter([condition]) }, () => json.of(met, 'then')),
    json.of(otherwise, 'else'),
  ]);
  // A looser condition, or one applied to a converted output, could select the wrong branch.
  const converted = json.io === 'output' && (branches.reshaping || branches.casting);
  if (ofTest.lossy || converted || (ofTest.casting && needsAllInputs(json)))
    return union([then, others]);
  // Text that meets the condition once it is cast must not slip through the other branch.
  const guards = ofTest.casting ? [{ not: json.writeInput(condition, 'if', true) }] : [];
  const rest = intersection([others, ...guards]);
  if (isEmpty(rest)) return { if: test, then };
  const shared = json.settings.dialect.repeatsConditions && isLarge(condition) && !test.$ref;
  return {
    if: shared ? json.definitions.refer({ schema: test }, 'condition') : test,
    then,
    else: rest,
  };
}
