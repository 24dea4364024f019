// Random JSON Schemas and data, over so few keys and values that the two often meet.
import fc from 'fast-check';

const { constantFrom: among, oneof } = fc;
const key = among('a', 'a', 'b', 'b', 'ab', 'c', '__proto__', 'constructor');
const scalar = among(null, true, false, 0, 1, 2, 3, 1.5, '', 'a', 'b', 'ab', '😀');
const type = among('null', 'boolean', 'integer', 'number', 'string', 'array', 'object', 'object');
const count = fc.nat(3);
const pattern = among('^a', '^a', 'b$', '^.$', '.*');

const listOf = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const tableOf = (name, item) => listOf(fc.tuple(name, item)).map(Object.fromEntries);

const containerOf = (item) => oneof(listOf(item), tableOf(key, item), tableOf(key, item));
const shallow = oneof(scalar, scalar, containerOf(scalar));
export const data = oneof(scalar, containerOf(scalar), containerOf(shallow));

const keywords = (table) =>
  Object.entries(table).map(([name, value]) => fc.record({ [name]: value }));

const LEAF_KEYWORDS = oneof(
  ...keywords({ type, const: shallow, enum: listOf(shallow, 1), required: listOf(key) }),
  ...keywords({ type: fc.uniqueArray(type, { minLength: 1, maxLength: 3 }), const: scalar }),
  oneof(
    ...keywords({ minimum: count, maximum: count, multipleOf: among(0.5, 2) }),
    ...keywords({ exclusiveMinimum: count, exclusiveMaximum: count }),
  ),
  oneof(...keywords({ minLength: count, maxLength: count, pattern, description: among('text') })),
  oneof(
    ...keywords({ minItems: count, maxItems: count, uniqueItems: fc.boolean() }),
    ...keywords({ minProperties: count, maxProperties: count }),
    ...keywords({ dependentRequired: tableOf(key, listOf(key)) }),
  ),
);

const some = (options) => fc.record(options, { requiredKeys: [] });
const reference = among('#', '#/$defs/x', '#/$defs/y').map(($ref) => ({ $ref }));

const hashOf = (child) =>
  some({
    type: among('object'),
    properties: tableOf(key, child),
    required: fc.array(key, { maxLength: 1 }),
    additionalProperties: oneof(among(false), child),
  });

/** References that do not descend lead to `y` alone, and it has none, so there are no loops. */
function schemasUpTo(depth, peers) {
  const joined = (...parts) =>
    fc
      .array(oneof(...parts), { minLength: 1, maxLength: 3 })
      .map((all) => Object.assign({}, ...all));
  if (!depth) return oneof(fc.boolean(), joined(LEAF_KEYWORDS), LEAF_KEYWORDS, LEAF_KEYWORDS);
  const peer = schemasUpTo(depth - 1, peers);
  const child = oneof(peer, peer, peer, reference);
  const rest = oneof(among(false), child);
  const hash = hashOf(child);
  const peerOrHash = oneof(peer, hash);
  const schema = joined(
    LEAF_KEYWORDS,
    hash,
    hash,
    some({ type: among('array'), prefixItems: listOf(child, 1), items: rest }),
    some({ if: peerOrHash, then: peerOrHash, else: peerOrHash }),
    ...keywords({ allOf: listOf(peerOrHash, 1), patternProperties: tableOf(pattern, child) }),
    ...keywords({ anyOf: listOf(peerOrHash, 1), oneOf: listOf(peerOrHash, 1) }),
    oneof(...keywords({ unevaluatedProperties: rest, unevaluatedItems: rest })),
    oneof(
      some({ contains: child, minContains: count, maxContains: count }),
      ...keywords({ not: peer, propertyNames: peer, dependentSchemas: tableOf(key, peerOrHash) }),
    ),
    ...peers.map(($ref) => among({ $ref })),
  );
  return oneof(schema, schema, peer);
}

/** A hash that extends two others, of which one may extend the other. */
const inheriting = fc
  .tuple(
    ...[[], ['y'], ['x', 'y']].map((names) =>
      fc.tuple(hashOf(oneof(LEAF_KEYWORDS, reference)), fc.subarray(names)),
    ),
  )
  .map((all) =>
    all.map(([hash, names]) => ({
      type: 'object',
      ...hash,
      allOf: [true, ...names.map((name) => ({ $ref: `#/$defs/${name}` }))],
    })),
  )
  .map(([y, x, root]) => ({ ...root, $defs: { x, y } }));

const arbitrary = fc
  .tuple(
    schemasUpTo(2, ['#/$defs/x', '#/$defs/y']),
    schemasUpTo(1, ['#/$defs/y']),
    schemasUpTo(1, []),
  )
  .map(([root, x, y]) => (typeof root === 'boolean' ? root : { ...root, $defs: { x, y } }));

export const jsonSchemas = oneof({ arbitrary, weight: 3 }, { arbitrary: inheriting, weight: 1 });

const letter = among('a', 'b', 'c');
const nested = (depth) => (depth ? tableOf(letter, nested(depth - 1)) : among({}));

/** Hashes that only list keys, joined in ways that always apply, so that any nested hashes match. */
function listingsUpTo(depth, peers, hasLogic) {
  if (!depth) return among({}, { type: 'object' }, { properties: { a: true } }, ...peers);
  const peer = listingsUpTo(depth - 1, peers, hasLogic);
  return some({
    type: among('object'),
    properties: tableOf(letter, oneof(peer, peer, reference)),
    allOf: listOf(peer, 1),
    ...(hasLogic && {
      anyOf: peer.map((each) => [each, { type: 'null' }]),
      if: among(true),
      then: peer,
    }),
  }).map((json) => ('then' in json ? { ...json, if: true } : json));
}

export const nestedHashes = fc.boolean().chain((hasLogic) => {
  const [x, y] = ['x', 'y'].map((name) => ({ $ref: `#/$defs/${name}` }));
  const $defs = fc.record({ x: listingsUpTo(1, [y], hasLogic), y: listingsUpTo(1, [], hasLogic) });
  return fc.record({
    json: fc
      .tuple(listingsUpTo(2, [x, y], hasLogic), $defs)
      .map(([root, $defs]) => ({ ...root, $defs })),
    values: fc.array(nested(3), { minLength: 8, maxLength: 8 }),
  });
});
