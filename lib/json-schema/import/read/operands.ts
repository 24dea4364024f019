// Readers for the values that keywords take. Each throws, with the place, for a malformed one.
import { isJSON } from '../../../values/json';
import { isArray, isHash } from '../../../values/kinds';
import { NONE, TYPES_BY_NAME, type Types } from '../json-types';
import type { JSONPlace } from '../locate/place';

export function numberAt(place: JSONPlace): number {
  return Number.isFinite(place.json) ? (place.json as number) : place.mustBe('a number');
}

export function countAt(place: JSONPlace): number {
  const count = place.json as number;
  return Number.isInteger(count) && count >= 0 ? count : place.mustBe('a whole number from 0 up');
}

export function flagAt(place: JSONPlace): boolean {
  return typeof place.json === 'boolean' ? place.json : place.mustBe('true or false');
}

export function textAt(place: JSONPlace): string {
  return typeof place.json === 'string' ? place.json : place.mustBe('a string');
}

export function valueAt(place: JSONPlace): unknown {
  return typeof place.json === 'string' || isJSON(place.json)
    ? place.json
    : place.mustBe('JSON, of no great depth');
}

export function namesAt(place: JSONPlace): readonly string[] {
  const { json } = place;
  const valid = isArray(json) && json.every((name) => typeof name === 'string');
  return valid ? json : place.mustBe('a list of strings');
}

export function itemsAt(place: JSONPlace): JSONPlace[] {
  const { json } = place;
  return isArray(json) ? [...json].map((_, index) => place.child(index)) : place.mustBe('a list');
}

export function membersAt(place: JSONPlace): JSONPlace[] {
  const { json } = place;
  return isHash(json) ? Object.keys(json).map((key) => place.child(key)) : place.mustBe('a hash');
}

export function typesAt(place: JSONPlace): Types {
  if (!isArray(place.json)) return typeAt(place);
  return itemsAt(place).reduce((types, item) => types | typeAt(item), NONE);
}

function typeAt(place: JSONPlace): Types {
  const name = place.json;
  return typeof name === 'string' && Object.hasOwn(TYPES_BY_NAME, name)
    ? TYPES_BY_NAME[name]
    : place.mustBe(`one of ${Object.keys(TYPES_BY_NAME).join(', ')}`);
}
