import { nameAfter } from '../samples/inference/naming';
import type { SourcePart, TemplatePlace } from './part';

const RESERVED =
  'arguments await break case catch class const continue debugger default delete do else enum eval export extends false finally for function if implements import in Infinity instanceof interface let NaN new null package private protected public return static super switch this throw true try typeof undefined var void while with yield';

/** TypeScript does not take these as the name of a type, or does not read them as one. */
const TYPE_KEYWORDS =
  'any as asserts bigint boolean infer intrinsic keyof never number object readonly string symbol unique unknown';

/** A module that is compiled to CommonJS needs these. */
const COMMONJS = '__dirname __esModule __filename exports globalThis module Object require';

/** CommonJS cannot export the first two, and `import()` would call the last. */
const SPECIAL_EXPORTS = ['__esModule', '__proto__', 'then'];

export type Language = 'js' | 'ts';

function keywordsOf(language: Language): string[] {
  return language === 'ts' ? TYPE_KEYWORDS.split(' ') : [];
}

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

/** The nearest place, from this one upwards, whose key could make a name. */
function namedPlace(place: TemplatePlace | undefined): TemplatePlace | undefined {
  for (let at = place, steps = 0; at && steps < 8; at = at.within, steps++)
    if (typeof at.step === 'string' && at.step.length < 40 && /\p{L}/u.test(at.step)) return at;
  return undefined;
}

function nameAt(place: TemplatePlace | undefined, isListed: boolean): string {
  const key = place?.step as string | undefined;
  const definition = key && /^Ref\((.*)\)$/.exec(key);
  const name = definition ? `${definition[1]} part` : key ? nameAfter(key, isListed) : 'part';
  return RESERVED.split(' ').includes(name) ? `${name} part` : name;
}

/** A name from where a part stands: `address` under that key, and `post` within `posts`. */
export function nameByPlace({ place, otherPlaces = [] }: SourcePart): string {
  const places = [place, ...otherPlaces];
  const named = places.map(namedPlace);
  const isPlural = (at: TemplatePlace | undefined): boolean => /s$/.test(`${at?.step}`);
  const list = named.find((at, index) => at !== places[index] && isPlural(at));
  if (list) return nameAt(list, true);
  // Under several keys of one hash, it is one of what that hash holds.
  const holder = named[0]?.within;
  const siblings = named.every((at) => at?.within === holder) ? new Set(named).size : 0;
  const above = namedPlace(holder);
  if (above && siblings > (isPlural(above) ? 1 : 3)) return nameAt(above, true);
  return nameAt(named[0], named[0] !== place);
}

/** Hands out identifiers that are legal, and that shadow nothing which the module needs. */
export class IdentifierPool {
  readonly #taken: Set<string>;
  readonly #lastNumbers = new Map<string, number>();

  constructor(needed: Iterable<string>) {
    this.#taken = new Set([...RESERVED.split(' '), ...needed]);
  }

  claim(wanted: string): string {
    const stem = identifierFrom(wanted);
    let name = stem;
    let number = this.#lastNumbers.get(stem) ?? 1;
    while (this.#taken.has(name)) name = `${stem}${/\d$/.test(stem) ? '_' : ''}${++number}`;
    this.#lastNumbers.set(stem, number);
    this.#taken.add(name);
    return name;
  }

  /** The names that can stay as they are choose first, and then the other ones. */
  claimAll(wanted: readonly string[]): string[] {
    const isFree = (name: string): boolean => isIdentifier(name) && !this.#taken.has(name);
    const kept = wanted.map((name) => (isFree(name) ? this.claim(name) : undefined));
    return wanted.map((name, index) => kept[index] ?? this.claim(name));
  }
}

/** A pool for the constants and types of a module that needs these names. */
export function localNames(needed: readonly string[], language: Language): IdentifierPool {
  return new IdentifierPool([...needed, ...COMMONJS.split(' '), ...keywordsOf(language)]);
}

/** For each key, a name that can be imported as it is. Keys that are legal already are kept. */
export function exportNames(keys: readonly string[], language: Language): string[] {
  return new IdentifierPool([...SPECIAL_EXPORTS, ...keywordsOf(language)]).claimAll(keys);
}
