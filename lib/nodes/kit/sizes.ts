import { checkArgument } from '../../core/arguments';
import type { JSONSchema } from '../../core/protocol';

export function sizeKeywords(unit: string, min: number, max: number): JSONSchema {
  return {
    ...(min > 0 && { [`min${unit}`]: min }),
    ...(max < Infinity && { [`max${unit}`]: max }),
  };
}

export function checkSizes(owner: string, min: number, max: number): void {
  const isSize = (size: number): boolean => Number.isInteger(size) && size >= 0;
  checkArgument(isSize(min), `${owner}: min`, 'a whole number from 0 up', min);
  checkArgument(
    (isSize(max) || max === Infinity) && max >= min,
    `${owner}: max`,
    `a whole number from min (${min}) up`,
    max,
  );
}
