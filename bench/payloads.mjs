// Payloads like an API's. Each file in payloads/ has a `schema` in the words that every library
// spells in its own way, a `sample`, and `faults`: wrong values by path, `undefined` for a missing key.
import * as account from './payloads/account.mjs';
import * as feed from './payloads/feed.mjs';
import * as invoice from './payloads/invoice.mjs';
import { makeFaker } from './payloads/faker.mjs';
import { COUNT, parsed } from './workloads.mjs';

export const PAYLOADS = { account, invoice, feed };
export const PAYLOAD_NAMES = Object.keys(PAYLOADS);

export function validPayloads(name) {
  const fake = makeFaker();
  return Array.from({ length: COUNT }, () => parsed(PAYLOADS[name].sample(fake)));
}

function spoiled(value, faults) {
  for (const [path, wrong] of faults) {
    const keys = path.split('/');
    const parent = keys.slice(0, -1).reduce((part, key) => part[key], value);
    parent[keys.at(-1)] = wrong;
  }
  return parsed(value);
}

/** Each value has `count` of the payload's faults, which take turns. */
export function withFaults(name, count) {
  const all = Object.entries(PAYLOADS[name].faults);
  return validPayloads(name).map((value, n) => {
    const faults = Array.from({ length: count }, (_, index) => all[(n + index) % all.length]);
    return { value: spoiled(value, faults), faults };
  });
}

export const withEachFault = (name) => withFaults(name, 1).map(({ value }) => value);

/** Copies of the values, in which each hash is what `change` makes of its entries. */
function mapHashes(values, change) {
  const copy = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(copy);
    return Object.fromEntries(
      change(Object.entries(value).map(([key, part]) => [key, copy(part)])),
    );
  };
  return values.map((value) => parsed(copy(value)));
}

/** Every hash gains a key that no schema declares. */
export const withExtraKeys = (values) =>
  mapHashes(values, (entries) => entries.toSpliced(2, 0, ['rowVersion', 7]));

const snakeCase = (key) => key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export const inSnakeCase = (values) =>
  mapHashes(values, (entries) => entries.map(([key, part]) => [snakeCase(key), part]));
