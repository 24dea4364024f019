// Every helper inside every other, under every option, read back by `fromJSONSchema`.
import fc from 'fast-check';
import { compile, fromJSONSchema, toJSONSchema, toJSONSchemas } from '../../../lib';
import { measureOf } from '../../../lib/core/measure';
import { structureOf } from '../../../lib/core/structure';
import { isJSON } from '../../../lib/values/json';
import { runs, templatesWithData, unlessContradictory } from '../../support/arbitraries';
import { TARGETS } from './support';

const settings = fc.record({
  cast: fc.constantFrom(false, false, true),
  extraKeys: fc.constantFrom('reject', 'allow', 'strip'),
});

function checkOf(document, target) {
  const draft = target === 'openapi-3.1' ? 'draft-2020-12' : target;
  return compile(fromJSONSchema(document, { draft })).matches;
}

/** The source of a schema, and of what each `Lazy` in it stands for. */
function sourceOf(schema) {
  const nodes = new Set([structureOf(schema).wraps]);
  const sources = [String(schema)];
  for (const node of nodes) {
    const { resolve, asks = [] } = structureOf(node);
    if (resolve) sources.push(String(resolve()));
    for (const next of [...measureOf(node).children, ...asks, ...(resolve ? [resolve()] : [])])
      nodes.add(next);
  }
  return sources.join();
}

/** Calls `judge` with each schema, a function that reads its exports, and values that are JSON. */
function forAll(judge) {
  let count = 0;
  const cases = fc.tuple(
    templatesWithData({ everything: true }),
    settings,
    fc.constantFrom(...TARGETS),
  );
  const property = fc.property(cases, ([{ template, values }, options, target]) =>
    unlessContradictory(() => {
      const schema = compile(template, options);
      const source = sourceOf(schema);
      // An export has the declared spelling of a key, and the canonical one of what is cast.
      if (source.includes('indifferentAccess')) return;
      // Nor can it know whether a transform throws.
      if (source.includes('Function parse')) return;
      // These export as the template within, which says what a client should send.
      if (/Fallback|Trimmed|Lowercased/.test(source)) return;
      const casts = options.cast || /cast: true|Cast\(|Form\(/.test(source);
      const read = (more) => checkOf(toJSONSchema(schema, { target, ...more }), target);
      count += judge({ schema, read, casts, target, values: values.filter(isJSON) }) ?? 0;
    }),
  );
  fc.assert(property, runs(200));
  expect(count).toBeGreaterThan(80);
}

test('an export gives the verdicts of its template, or is refused', () => {
  forAll(({ schema, read, casts, values }) => {
    // These say nothing of a text's parts, nor of a form's blank fields.
    if (/Split\(|Form\(/.test(sourceOf(schema))) return 0;
    let takes;
    try {
      takes = read();
    } catch (error) {
      if (error.message.includes('JSON Schema cannot say')) return 0;
      throw error;
    }
    const judged = casts ? values.filter(takes) : values;
    expect(judged.map(takes)).toEqual(judged.map(schema.matches));
    return judged.length;
  });
});

test("under 'any' it takes all that matches, and every output", () => {
  forAll(({ schema, read, casts, values }) => {
    const good = values.filter(schema.matches);
    const outputs = good.map(schema.parse).filter(isJSON);
    expect(outputs.filter(read({ unrepresentable: 'any', io: 'output' }))).toEqual(outputs);
    if (!casts) expect(good.filter(read({ unrepresentable: 'any' }))).toEqual(good);
    return good.length;
  });
});

test('a named schema gives the verdicts of one that is exported alone', () => {
  forAll(({ schema, values }) => {
    const options = { unrepresentable: 'any' };
    const $defs = toJSONSchemas({ List: [schema], Item: schema }, options);
    const [named, standalone] = [{ $ref: '#/$defs/Item', $defs }, toJSONSchema(schema, options)];
    expect($defs.List.items).toEqual({ $ref: '#/$defs/Item' });
    expect(values.map(checkOf(named))).toEqual(values.map(checkOf(standalone)));
    return values.length;
  });
});
