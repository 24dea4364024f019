import { print } from '../../print/print';
import { attempt, kindOf } from '../../values/kinds';

/** Stands for a value whose getter threw. */
export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

const VALUE_WIDTH = 60;
const KEY_WIDTH = 40;

/** How many steps stay at each end of a long path. */
const PATH_END = 4;

export function counted(count: number, noun: string): string {
  if (count === 1) return `1 ${noun}`;
  return `${count} ${noun.endsWith('ry') ? `${noun.slice(0, -1)}ies` : `${noun}s`}`;
}

export function valueText(value: unknown, showValues: boolean): string {
  if (value === UNREADABLE) return '[unreadable]';
  return showValues ? print(value, VALUE_WIDTH) : `<${attempt(() => kindOf(value)) ?? 'Object'}>`;
}

/** Keys as code would follow them: `users[3].name`. A long path loses its middle. */
export function pathText(keys: readonly unknown[]): string {
  const skipped = keys.length - 2 * PATH_END;
  if (skipped < PATH_END) return keys.map(stepText).join('');
  const [start, end] = [keys.slice(0, PATH_END), keys.slice(-PATH_END)].map(pathText);
  return `${start} … ${skipped} levels … ${end}`;
}

function stepText(key: unknown, index: number, keys: readonly unknown[]): string {
  const isText = typeof key === 'string';
  if (isText && key.length <= KEY_WIDTH && /^[a-z_$][\w$]*$/i.test(key)) {
    return index ? `.${key}` : key;
  }
  const text = print(key, KEY_WIDTH);
  return isText && keys.length === 1 ? text : `[${text}]`;
}
