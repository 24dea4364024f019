import { print } from './print';
import { excerpt, isSimple } from './text';

/** A key as text. The keys of a Map can be anything. */
export function keyText(key: unknown): string {
  return typeof key === 'string' ? key : typeof key === 'number' ? `${key}` : print(key);
}

/** The JSON Pointer (RFC 6901) to a location. */
export function pointerTo(location: readonly unknown[]): string {
  let pointer = '';
  for (const key of location) {
    const text = keyText(key);
    pointer += `/${isSimple(text) ? text : text.replaceAll('~', '~0').replaceAll('/', '~1')}`;
  }
  return pointer;
}

/** A location as messages show it. */
export function printLocation(location: readonly unknown[], pointer = pointerTo(location)): string {
  const simple = pointer.length < 300 && location.every((key) => isSimple(keyText(key)));
  return (simple ? pointer : excerpt(pointer)) || '/';
}
