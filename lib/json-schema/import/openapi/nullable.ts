// By the letter, `nullable` counts only in 3.0 and beside a `type`. Authors mean it wherever it stands.
import { reachable } from '../../../values/collections';
import { ALL, NULL } from '../json-types';
import { keywordOf, synthesize, synthesizeUnion, type Subschema } from '../model';

export function admitNull(schemas: Subschema[]): void {
  for (const schema of schemas.filter(isMeantToBeNullable)) {
    if (!schema.hasPeers) {
      schema.types |= NULL;
      if (schema.values && !schema.values.includes(null)) schema.values = [...schema.values, null];
      continue;
    }
    // Others refer to this object, so it becomes the union, and a copy takes its keywords.
    const { place, notes } = schema;
    const keywords = synthesize(place, { ...schema, notes: undefined });
    const branches = [keywords, synthesize(place, { types: NULL })];
    for (const field of Object.keys(schema)) Reflect.deleteProperty(schema, field);
    Object.assign(schema, synthesizeUnion(place, branches), { notes });
    schemas.push(keywords);
  }
}

/** Whether the schema, or one that it refers to, has the keyword. */
export function saysNullable(schema: Subschema): boolean {
  return reachable([schema], (each) => each.references).some(hasKeyword);
}

function hasKeyword(schema: Subschema): boolean {
  return keywordOf(schema, 'nullable') === true || keywordOf(schema, 'x-nullable') === true;
}

function isMeantToBeNullable(schema: Subschema): boolean {
  // `allOf: [{ $ref }, { nullable: true }]` is a way round the rule that `$ref` has no siblings.
  if (hasKeyword(schema) || schema.all.some((each) => each.isEmpty && hasKeyword(each)))
    return true;
  // `null` would fail a `oneOf` for matching too many of its branches.
  return (
    schema.types === ALL &&
    schema.unions.some((union) => union.exclusive && union.branches.filter(saysNullable).length > 1)
  );
}
