import { print } from './print';
import { excerpt } from './text';

/** A key as text. The keys of a Map can be anything. */
export function keyText(key: unknown): string {
  return typeof key === 'string' ? key : typeof key === 'number' ? `${key}` : print(key);
}

/** The JSON Pointer (RFC 6901) to a location. */
export function pointerTo(location: readonly unknown[]): string {
  let pointer = '';
  for (const key of location) {
    const text = keyText(key);
    pointer += `/${/[~/]/.test(text) ? text.replaceAll('~', '~0').replaceAll('/', '~1') : text}`;
  }
  return pointer;
}

/** A pointer as messages show it. */
export function printPointer(pointer: string): string {
  return excerpt(pointer) || '/';
}
