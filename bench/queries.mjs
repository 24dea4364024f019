// Query strings, as a router hands them over. `sample` gives the values that the text stands for.
import { makeFaker } from './payloads/faker.mjs';
import { COUNT, parsed } from './workloads.mjs';

export const SORTS = ['newest', 'price', 'rating'];

export const QUERIES = {
  query: {
    sample: (_, n) => ({
      search: `term ${n}`,
      page: n,
      ...(n % 2 && { limit: 50 }),
      archived: n % 3 > 0,
      ...(n % 4 === 0 && { sort: 'name' }),
    }),
    defaults: { limit: 20, sort: 'date' },
    faults: { page: 'two', archived: 'perhaps', stray: '1' },
  },
  filter: {
    sample: (fake) => ({
      shopId: fake.uuid(),
      search: fake.orAbsent(fake.text(1, 3)),
      page: fake.between(1, 300),
      limit: fake.orAbsent(fake.pick([10, 50, 100])),
      maxPrice: fake.orAbsent(fake.between(100, 50_000) / 100),
      inStock: fake.boolean(),
      sort: fake.pick(SORTS),
    }),
    defaults: { limit: 20 },
    faults: {
      shopId: '7',
      search: 'a'.repeat(101),
      page: '1.5',
      limit: '500',
      maxPrice: '-1',
      sort: 'oldest',
      stray: '1',
    },
  },
};

/** Each query's `text`, and the output that is `wanted` of it. */
export function queriesOf(name) {
  const { sample, defaults } = QUERIES[name];
  const fake = makeFaker();
  return Array.from({ length: COUNT }, (_, n) => {
    const values = parsed(sample(fake, n));
    const text = Object.entries(values).map(([key, value]) => [key, String(value)]);
    return { text: parsed(Object.fromEntries(text)), wanted: { ...defaults, ...values } };
  });
}
