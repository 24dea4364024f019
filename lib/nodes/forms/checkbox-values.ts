import { readSwitch } from '../../values/readers';

/** Whether a value means checked or unchecked. It is `undefined` for a value that means neither. */
export function checkboxState(value: unknown): boolean | undefined {
  if (typeof value === 'string') return readSwitch(value);
  return typeof value === 'boolean' ? value : undefined;
}

export function isCheckboxValue(value: unknown): boolean {
  return checkboxState(value) !== undefined;
}
