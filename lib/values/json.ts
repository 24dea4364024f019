import { isArray, isPlain } from './kinds';

const MAX_DEPTH = 512;

/** Whether JSON can hold a value as it is. */
export function isJSON(root: unknown): boolean {
  const proven = new Set<unknown>();
  const test = (value: unknown, depth: number): boolean => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
    if (proven.has(value)) return true;
    if (!isArray(value) && !isPlain(value)) return Number.isFinite(value);
    const parts = isArray(value) ? [...value] : Object.values(value);
    return depth < MAX_DEPTH && parts.every((part) => test(part, depth + 1)) && !!proven.add(value);
  };
  return test(root, 0);
}
