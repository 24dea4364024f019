import { print } from './print';
import { excerpt, isSimpleStep } from './text';

/** A key as text. The keys of a Map can be anything. */
export function keyText(key: unknown): string {
  return typeof key === 'string' ? key : typeof key === 'number' ? `${key}` : print(key);
}

/** The pointer to a location that needs no escaping and no clipping, as most do. */
function simplePointerTo(location: readonly unknown[]): string | undefined {
  let pointer = '';
  for (const key of location) {
    if (typeof key !== 'number' && !(typeof key === 'string' && isSimpleStep(key)))
      return undefined;
    pointer += `/${key}`;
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
