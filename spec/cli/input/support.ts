import { Malformed } from '../../../lib/cli/input/records';

const at = ({ line, column }) => `${line}:${column}`;

/** A record's value, or the place and message of a malformed one. */
export const outcome = (entry) =>
  entry instanceof Malformed ? `${at(entry.position)} ${entry.message}` : entry.value;

/** The position of a place, and the text that is marked there. */
export function marked(entry, location, isKey = false) {
  const [spot] = entry.locate([{ location, isKey }]);
  return `${at(spot)} ${spot.text.substr(spot.column - 1, spot.length)}`;
}

/** The bytes, in chunks of one size. */
export const chunked = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

/** Each location within a value, with what is there. */
export const placesIn = (value, location = []) => [
  [location, value],
  ...Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([key, part]) =>
    placesIn(part, [...location, key]),
  ),
];
