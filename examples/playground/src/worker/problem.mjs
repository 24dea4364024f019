import { HashemaError } from 'hashema';
import { print } from './print.mjs';

/** A template can throw anything. */
export function describe(error) {
  if (error instanceof HashemaError) return String(error.message);
  return error instanceof Error ? `${error.name}: ${error.message}` : `It threw ${print(error)}`;
}

/** Why a task has no result. `source` names the editor whose text is at fault. */
export class Problem {
  constructor(title, detail, source = 'template') {
    Object.assign(this, { title, detail, source });
  }

  static from(error, title, source) {
    return error instanceof Problem ? error : new Problem(title, describe(error), source);
  }
}

/** The result of `action`. Its error becomes a problem with this title. */
export function attempt(title, source, action) {
  try {
    return action();
  } catch (error) {
    throw Problem.from(error, title, source);
  }
}
