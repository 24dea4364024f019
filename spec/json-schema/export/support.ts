import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import addFormats from 'ajv-formats';
import { compile, fromJSONSchema, toJSONSchema } from '../../../lib';

export const TARGETS = ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'];

/** The export, without its `$schema`. */
export function exported(template, options?) {
  const { $schema: _, ...schema } = toJSONSchema(template, options);
  return schema;
}

const readers = new Map();

/** The check that a reader of the target makes of a document. Ajv cannot read OpenAPI 3.0. */
export function checkOf(document, target = 'draft-2020-12') {
  if (target === 'openapi-3.0') return compile(fromJSONSchema(document, { draft: target })).matches;
  const Reader = target === 'draft-07' ? Ajv : Ajv2020;
  if (!readers.has(Reader)) readers.set(Reader, addFormats(new Reader({ strict: false })));
  const validate = readers.get(Reader).compile(document);
  return (value) => validate(value);
}

/** The template and its export accept `good` and reject `bad`, and outputs match theirs. */
export function agree(template, good, bad, targets = TARGETS) {
  const { matches, parse } = compile(template);
  const verdicts = (check) => ({ good: good.filter(check), bad: bad.filter(check) });
  expect(verdicts(matches)).toEqual({ good, bad: [] });
  for (const target of targets) {
    const takes = checkOf(toJSONSchema(template, { target }), target);
    expect({ target, ...verdicts(takes) }).toEqual({ target, good, bad: [] });
    const output = toJSONSchema(template, { target, io: 'output', unrepresentable: 'any' });
    const gives = checkOf(output, target);
    expect({ target, wrong: good.map(parse).filter((it) => !gives(it)) }).toEqual({
      target,
      wrong: [],
    });
  }
}
