// The data of each workload. Every value has been through JSON.parse, as a request body has.
export const COUNT = 256;

export const STATUSES = ['new', 'paid', 'shipped', 'cancelled'];
export const SKU = /^[A-Z]{3}-\d{4}$/;
export const SOURCES = ['iana', 'apache', 'nginx'];

/** Twenty kinds of event. Each has a tag, an id, and a text and a number under keys of its own. */
export const EVENTS = Array.from({ length: 20 }, (_, index) => ({
  tag: `event${index}`,
  text: `text${index}`,
  number: `number${index}`,
  detail: `detail${index}`,
}));

/** Fifty flat records, no two with the same keys. */
export const RECORDS = Array.from({ length: 50 }, (_, index) =>
  Array.from({ length: 4 + (index % 6) }, (_, field) => [
    `field${index}_${field}`,
    ['string', 'number', 'boolean'][(index + field) % 3],
  ]),
);

const SAMPLES = {
  object: (n) => ({
    id: n,
    name: `Customer ${n}`,
    email: `customer${n}@example.com`,
    age: 18 + (n % 60),
    score: n / 7,
    active: n % 2 === 0,
    city: 'Lisbon',
    zip: `1${n}00`,
    note: 'Leave the parcel at the door',
    settings: { theme: 'dark', volume: n % 11, beta: n % 3 === 0 },
  }),
  order: (n) => ({
    id: n,
    status: STATUSES[n % 4],
    customer: { name: `Customer ${n}`, ...(n % 2 && { phone: '555-0100' }) },
    lines: Array.from({ length: 10 }, (_, line) => ({
      sku: `ABC-${1000 + n + line}`,
      quantity: 1 + ((n + line) % 99),
      price: 0.5 + line,
      ...((n + line) % 3 === 0 && { note: 'gift wrap' }),
    })),
    ...(n % 5 === 0 && { coupon: 'SPRING' }),
  }),
  union: (n) => {
    const { tag, text, number } = EVENTS[(n * 7) % 20];
    return { type: tag, id: n, [text]: `message ${n}`, [number]: n / 3 };
  },
  'nested-union': (n) => {
    const { tag, text, number, detail } = EVENTS[(n * 7) % 20];
    return { type: tag, id: n, [text]: `message ${n}`, [detail]: { [number]: n / 3, done: n > 9 } };
  },
  records: (n) =>
    Object.fromEntries(
      RECORDS[n % 50].map(([key, type]) => [
        key,
        { string: 'text', number: n, boolean: true }[type],
      ]),
    ),
};

export const parsed = (value) => JSON.parse(JSON.stringify(value));

export function validValues(workload) {
  return Array.from({ length: COUNT }, (_, n) => parsed(SAMPLES[workload](n)));
}

function placesIn(value) {
  return Object.entries(value).flatMap(([key, part]) =>
    typeof part === 'object' ? placesIn(part) : [[value, key]],
  );
}

function spoiled(workload, spoil) {
  return validValues(workload).map((value, n) => {
    const places = placesIn(value);
    spoil(...places[(n * 13 + (n >> 2)) % places.length]);
    return parsed(value);
  });
}

/** Each value has one leaf of the wrong type, anywhere from the first to the last. */
export function wrongValues(workload) {
  return spoiled(workload, (parent, key) => {
    parent[key] = typeof parent[key] === 'string' ? 42 : 'wrong';
  });
}

export function valuesWithExtraKey(workload) {
  return spoiled(workload, (parent) => Object.assign(parent, { stray: 1 }));
}
