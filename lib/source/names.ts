import { nameAfter } from '../samples/inference/naming';
import type { Part } from './part';

const RESERVED =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in Infinity instanceof interface let NaN new null package private protected public return static super switch this throw true try typeof undefined var void while with yield';

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** `pet-owner` becomes `petOwner`, and `404` becomes `_404`. */
function identifierFrom(text: string): string {
  if (isIdentifier(text)) return text;
  const [first = 'part', ...rest] = text.match(/\p{ID_Continue}+/gu) ?? [];
  const joined =
    first + rest.map((word) => word.replace(/^[a-z]/, (c) => c.toUpperCase())).join('');
  return isIdentifier(joined) ? joined : `_${joined}`;
}

/** A name from where a part stands: `address` under that key, and `post` within `posts`. */
function nameByPlace({ place }: Part): string {
  let within = false;
  for (let at = place, steps = 0; at && steps < 8; at = at.within, steps++) {
    if (typeof at.step === 'string' && at.step.length < 40 && /\p{L}/u.test(at.step)) {
      const definition = /^Ref\((.*)\)$/.exec(at.step);
      return definition ? `${definition[1]} part` : nameAfter(at.step, within);
    }
    within = true;
  }
  return 'part';
}

/** Hands out identifiers that are legal, and that hide nothing which the module needs. */
export class Names {
  readonly #taken: Set<string>;
  readonly #lastNumbers = new Map<string, number>();

  constructor(needed: Iterable<string>) {
    this.#taken = new Set([...RESERVED.split(' '), ...needed]);
  }

  claim(wish: string): string {
    const stem = identifierFrom(wish);
    let name = stem;
    let number = this.#lastNumbers.get(stem) ?? 1;
    while (this.#taken.has(name)) name = `${stem}${/\d$/.test(stem) ? '_' : ''}${++number}`;
    this.#lastNumbers.set(stem, number);
    this.#taken.add(name);
    return name;
  }

  /** Definitions that can keep their names as they are choose first, and then the other ones. */
  claimFor(parts: readonly Part[]): Map<Part, string> {
    const names = new Map<Part, string>();
    const isFree = (name: string): boolean => isIdentifier(name) && !this.#taken.has(name);
    const definitions = parts.filter(({ name }) => name !== undefined);
    for (const part of definitions) if (isFree(part.name!)) names.set(part, this.claim(part.name!));
    for (const part of [...definitions, ...parts])
      if (!names.has(part)) names.set(part, this.claim(part.name ?? nameByPlace(part)));
    return names;
  }
}
