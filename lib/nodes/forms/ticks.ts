import { readSwitch } from '../../values/readers';

/** Whether a value is a ticked box's or an unticked one's. `undefined` for what no box sends. */
export function tickOf(value: unknown): boolean | undefined {
  if (typeof value === 'string') return readSwitch(value);
  return typeof value === 'boolean' ? value : undefined;
}

export function isOfBox(value: unknown): boolean {
  return tickOf(value) !== undefined;
}
