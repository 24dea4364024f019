import { BOOLEAN, checkOptions } from '../../core/arguments';
import { InvalidSchemaError } from '../../core/errors';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { isArray, isHash, kindOf } from '../../values/kinds';
import { PatternSchema } from '../scalars/pattern';
import type { ExpectedShape } from './expected-shape';
import { keysOf } from './names';

export interface FormOptions {
  /** A field that is sent blank is `null` under `Maybe`, and `[]` for a list. For edit forms. */
  readonly clearBlanks?: boolean | undefined;
  /** Names to ignore unless the template declares them, such as that of a CSRF token. */
  readonly ignore?: readonly (string | RegExp)[] | undefined;
}

/** What the readers need of the options. */
export interface ReadOptions {
  readonly clearBlanks: boolean;
  /** Whether to skip a submitted name, given the shape of the whole form. */
  ignores(name: string, root: ExpectedShape): boolean;
}

/** React adds fields with such names to the form of a server action. */
const REACT_PREFIX = '$ACTION_';

/** The options that are given, checked and copied. */
export function checkFormOptions(options: FormOptions | undefined): FormOptions {
  const isName = (name: unknown): boolean => typeof name === 'string' || kindOf(name) === 'RegExp';
  const allowed = {
    clearBlanks: BOOLEAN,
    ignore: {
      is: 'a list of names and regular expressions',
      test: (names: unknown) => isArray(names) && Array.from(names).every(isName),
    },
  };
  const unknown = isHash(options) && Object.keys(options).find((name) => !(name in allowed));
  if (unknown) {
    throw new InvalidSchemaError(
      `Form: unknown option ${print(unknown)}; use clearBlanks or ignore, or write Form(Using(options, T))`,
    );
  }
  return copy(checkOptions('Form', options, allowed));
}

export function readOptionsOf({ clearBlanks = false, ignore = [] }: FormOptions): ReadOptions {
  const names = new Set(ignore.filter((each) => typeof each === 'string'));
  const patterns = ignore.flatMap((each) =>
    typeof each === 'string' ? [] : new PatternSchema(each),
  );
  return {
    clearBlanks,
    ignores(name, root) {
      if (!ignore.length && !name.startsWith(REACT_PREFIX)) return false;
      const [firstKey = name] = keysOf(name) ?? [];
      const isListed =
        names.has(name) ||
        names.has(firstKey) ||
        name.startsWith(REACT_PREFIX) ||
        patterns.some((each) => each.check(name));
      return isListed && !root.declares(name) && !root.declares(firstKey);
    },
  };
}
