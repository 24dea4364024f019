import { readSwitch } from '../../values/readers';

/** Whether a value is a ticked box's or an unticked one's. `undefined` for what no box sends. */
export function checkboxState(value: unknown): boolean | undefined {
  if (typeof value === 'string') return readSwitch(value);
  return typeof value === 'boolean' ? value : undefined;
}

export function isCheckboxValue(value: unknown): boolean {
  return checkboxState(value) !== undefined;
}
