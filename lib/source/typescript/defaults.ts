import type { SourcePart } from '../part';
import type { PartTypes } from './part-types';
import { STRING_INDEX, type HashType, type ListType, type Type, type Word } from './type';
import { kindOfValue, literalType } from './values';

/**
 * Tells whether TypeScript is sure to accept a default. Options such as `cast` let a template match
 * more than its type says, and the value of a `Fallback` need not match at all.
 */
export class DefaultChecker {
  constructor(
    private readonly types: PartTypes,
    private readonly constants: ReadonlyMap<SourcePart, unknown>,
  ) {}

  fits(data: SourcePart, type: Type): boolean {
    return this.types.membersOf(type).some((member) => {
      if (member.kind === 'word') return fitsWord(data, member);
      // A constant is read-only.
      if (this.constants.has(data)) return false;
      if (member.kind === 'list') return data.form === 'list' && this.#fitsList(data, member);
      if (member.kind === 'hash') return data.form === 'hash' && this.#fitsHash(data, member);
      if (member.kind === 'generic')
        return member.name === 'Castable' && this.fits(data, member.args[0]);
      return (
        member.kind === 'intersection' && member.members.every((each) => this.fits(data, each))
      );
    });
  }

  #fitsList({ uses }: SourcePart, { positions, min, rest }: ListType): boolean {
    return (
      uses.length >= min &&
      uses.every(({ part }, index) => {
        const type = positions.at(index) ?? rest;
        return !!type && this.fits(part, type);
      })
    );
  }

  #fitsHash({ uses }: SourcePart, { properties }: HashType): boolean {
    const types = new Map(properties.map(({ key, type }) => [key, type]));
    const given = new Set([STRING_INDEX, ...uses.map(({ key }) => key)]);
    // TypeScript takes an absent `toString` to be the one that all objects have.
    const mayLack = (key: string): boolean => !(key in Object.prototype);
    return (
      properties.every(({ key, optional }) => given.has(key) || (optional && mayLack(key))) &&
      uses.every(({ key, part }) => {
        const type = types.get(key!) ?? types.get(STRING_INDEX);
        return !!type && this.fits(part, type);
      })
    );
  }
}

function fitsWord(data: SourcePart, { text, of }: Word): boolean {
  if (of === 'unknown') return true;
  const literal = literalType(data);
  if (of === 'filled') return literal?.of !== 'null' && literal?.of !== 'undefined';
  if (literal) return text === literal.text || text === literal.of;
  const kind = kindOfValue(data);
  return of === 'object' || (kind.kind === 'word' && kind.text === text);
}
