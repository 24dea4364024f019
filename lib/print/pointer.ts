import { print } from './print';
import { excerpt, isSimpleStep } from './text';

/** A key as text. The keys of a Map can be anything. */
export function keyText(key: unknown): string {
  return typeof key === 'string' ? key : typeof key === 'number' ? `${key}` : print(key);
}

/** The same few keys come up in most messages. They may come from data, so their number is bounded. */
const steps = new Map<string, string>();
const MAX_STEPS = 1000;

/** A key as a step of a pointer, if it needs no escaping. */
function stepFor(key: string): string | undefined {
  const known = steps.get(key);
  if (known !== undefined || !isSimpleStep(key)) return known;
  if (steps.size >= MAX_STEPS) steps.clear();
  steps.set(key, `/${key}`);
  return `/${key}`;
}

/** The pointer to a location that needs no escaping and no clipping, as most do. */
function simplePointerTo(location: readonly unknown[]): string | undefined {
  let pointer = '';
  for (const key of location) {
    const step = typeof key === 'number' ? `/${key}` : typeof key === 'string' && stepFor(key);
    if (!step) return undefined;
    pointer += step;
  }
  return pointer.length < 300 ? pointer : undefined;
}

/** The JSON Pointer (RFC 6901) to a location. */
export function pointerTo(location: readonly unknown[]): string {
  const escaped = (key: unknown): string =>
    keyText(key).replaceAll('~', '~0').replaceAll('/', '~1');
  return simplePointerTo(location) ?? location.map((key) => `/${escaped(key)}`).join('');
}

/** A location as messages show it. */
export function printLocation(location: readonly unknown[]): string {
  return (simplePointerTo(location) ?? excerpt(pointerTo(location))) || '/';
}
