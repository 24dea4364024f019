import { isArray, isDate, isPlain } from '../values/kinds';

/** A value of each common type. */
export function commonValues(): unknown[] {
  const date = new Date('2024-01-31T12:00:00Z');
  const objects = [
    {},
    [],
    date,
    new Map(),
    new Set(),
    new Uint8Array(),
    /example/,
    new Error('example'),
  ];
  return ['string', 1, true, 1n, ...objects, null, Symbol('example'), (): void => {}];
}

/** Values near an example. `hints` are the examples of other parts that the value has to match. */
export function* variationsOf(
  example: unknown,
  hints: readonly unknown[],
  count = 100,
): Generator<unknown> {
  const lengths = hints.flatMap((hint) => (typeof hint === 'string' ? [hint.length] : []));
  if (typeof example === 'number') yield* numbersNear(example, hints, count);
  else if (typeof example === 'boolean') yield !example;
  else if (isArray(example)) yield* lengths.map((length) => Array(length).fill(example[0]));
  else if (isPlain(example)) yield* hashesLike(example, hints, count);
  for (let step = 1; step <= count; step++) {
    if (typeof example === 'string') yield `${example}${step}`;
    else if (typeof example === 'bigint') yield example + BigInt(step);
    else if (isDate(example)) yield new Date(+example + step * 864e5);
  }
}

function* numbersNear(
  example: number,
  hints: readonly unknown[],
  count: number,
): Generator<number> {
  for (let step = 0; step <= count; step++)
    yield* [Math.ceil(example) + step, Math.floor(example) - step];
  for (const unit of hints) {
    if (typeof unit !== 'number' || !unit) continue;
    for (const step of [0, 1, -1])
      yield Number(((Math.ceil(example / unit) + step) * unit).toPrecision(15));
  }
}

function* hashesLike(example: object, hints: readonly unknown[], count: number): Generator<object> {
  yield hints.filter(isPlain).reduce((all, hint) => ({ ...all, ...hint }), example);
  for (const [key, value] of Object.entries(example)) {
    if (typeof value === 'object') continue;
    for (const other of variationsOf(value, [], count)) yield { ...example, [key]: other };
  }
}
