// The type of each helper's call. It follows the helper's signature, and a spec compares the two.
import type { Side } from '../../types/infer';
import { keySource } from '../literals';
import { isCallOf, optionIn, partsIn, type SourcePart, type Use } from '../part';
import { chainType, outputAfter } from './both';
import { dictionaryType, fieldOf, hashType } from './hashes';
import type { PartTypes } from './part-types';
import {
  arrayOf,
  generic,
  hashOf,
  keyword,
  NULL,
  STRING,
  UNDEFINED,
  union,
  UNKNOWN,
  word,
  type Type,
} from './type';
import {
  constructedType,
  instanceType,
  kindOfValue,
  literalType,
  primitiveNamed,
  uniformEntries,
} from './values';

export function isOn(option: Use | undefined): boolean {
  return !!option && option.part.text !== 'false';
}

/** The input type of what stands within `Using` or `Cast`. Other parts leave it as it is. */
export function inputUnder(wrapper: SourcePart, input: Type): Type {
  const options = isCallOf(wrapper, 'Using') ? wrapper.uses[0] : undefined;
  const casts = isCallOf(wrapper, 'Cast') || isOn(optionIn(options, 'cast'));
  const cast = casts ? generic('Castable', [input], UNKNOWN) : input;
  const anySpelling = isOn(optionIn(options, 'indifferentAccess'));
  return anySpelling ? generic('AnySpelling', [cast], UNKNOWN) : cast;
}

/** The type of a sample under `Like`, in which each value stands for its kind. */
function likeType(types: PartTypes, sample: SourcePart, side: Side): Type {
  const { form, uses, isTemplate } = sample;
  if (isTemplate) return types.of(sample, side);
  if (form === 'list') return arrayOf(uses.length ? likeType(types, uses[0].part, side) : UNKNOWN);
  if (form !== 'hash') return kindOfValue(sample);
  return hashOf(uses.map((use) => fieldOf(use, likeType(types, use.part, side), side)));
}

function tupleType({ uses: [given, options] }: SourcePart, typeOf: (use: Use) => Type): Type {
  const positions = given.part.uses.map(typeOf);
  const [rest, min] = [optionIn(options, 'rest'), optionIn(options, 'min')];
  const required = min ? Number(min.part.text) : positions.length;
  return { kind: 'list', positions, min: required, rest: rest && typeOf(rest) };
}

function mapType(part: SourcePart, typeOf: (part: SourcePart) => Type): Type {
  const entries = uniformEntries(part);
  if (!entries) return generic('Map', [UNKNOWN, UNKNOWN]);
  const keys = entries.map(([key]) => literalType(key) ?? kindOfValue(key));
  return generic('Map', [union(keys), typeOf(entries[0][1])]);
}

function keyFor({ form, text }: SourcePart): string {
  return form === 'word' && text.startsWith('Symbol') ? `[${text}]` : keySource(text)!;
}

/** The type of a template that is written as a call. */
export function helperType(types: PartTypes, part: SourcePart, side: Side): Type {
  const { text: name, uses } = part;
  const [first, second, third] = uses;
  const typeOf = (use: Use): Type => types.of(use.part, side);
  const isInput = side === 'input';
  switch (name) {
    case 'Describe':
    case 'Refine':
    case 'RefineAsync':
    case 'Value':
      return typeOf(first);
    case 'Example':
    case 'Renamed':
      return typeOf(second);
    case 'Optional':
      return union([typeOf(first), UNDEFINED]);
    case 'Maybe':
      return union([typeOf(first), NULL]);
    case 'Default': {
      const replaced = isOn(optionIn(third, 'forNull')) ? [NULL, UNDEFINED] : [UNDEFINED];
      return union([typeOf(first), ...(isInput ? replaced : [])]);
    }
    case 'Fallback':
      return isInput ? UNKNOWN : typeOf(first);
    case 'Branded': {
      const inner = typeOf(second);
      return isInput ? inner : generic('WithBrand', [inner, literalType(first.part)!], inner);
    }
    case 'Cast':
    case 'Using':
      return isInput ? inputUnder(part, typeOf(uses.at(-1)!)) : typeOf(uses.at(-1)!);
    case 'Form':
      return isInput ? generic('FormOf', [typeOf(first)], UNKNOWN) : typeOf(first);
    case 'Transform':
      return isInput ? typeOf(first) : (primitiveNamed(second.part.text) ?? UNKNOWN);
    case 'Lowercased':
    case 'Trimmed':
      return isInput ? STRING : outputAfter(types, STRING, first.part);

    case 'Either':
    case 'ExactlyOne':
      return union(uses.map(typeOf));
    case 'When':
      return union([typeOf(second), third ? typeOf(third) : UNKNOWN]);
    case 'AllOf':
    case 'Both':
      return chainType(types, partsIn(part), side);

    case 'ArrayOf':
      return arrayOf(typeOf(first));
    case 'Split':
      return union([...(isInput ? [STRING] : []), arrayOf(typeOf(first))]);
    case 'Tuple':
      return tupleType(part, typeOf);
    case 'SetOf':
      return generic('Set', [typeOf(first)]);
    case 'MapOf':
      return generic('Map', uses.map(typeOf));
    case 'new Map':
      return mapType(part, (value) => types.of(value, side));

    case 'Fields':
      return hashType(types, part, 'output');
    case 'HashOf':
    case 'HashPermitting':
    case 'HashWith':
      return hashType(types, part, side);
    case 'Dictionary':
      return dictionaryType(types, part, side);
    case 'ObjectWith':
      return hashOf([...new Set(partsIn(part).map(keyFor))].map((key) => ({ key, type: UNKNOWN })));
    case 'Like':
      return likeType(types, first.part, side);
    case 'Patch': {
      const deep = word(`${!optionIn(second, 'deep')}`, 'boolean');
      const patched = generic('Patched', [typeOf(first), UNKNOWN, deep], UNKNOWN);
      return first.part.presence === 'defaulted' ? union([patched, UNDEFINED]) : patched;
    }

    case 'Enum':
      return union(first.part.uses.map(typeOf));
    case 'Format':
      return STRING;
    case 'InstanceOf':
      return instanceType(first.part.text);
    case 'Length':
      return union([STRING, keyword('object')]);
    case 'MultipleOf':
    case 'Range': {
      const bound = partsIn(part).find(({ form, text }) => form !== 'word' || text !== 'null');
      return bound && bound.form !== 'hash' ? kindOfValue(bound) : keyword('number');
    }
    default:
      // `Not` and `Satisfying` say nothing of a value's type.
      return /^\w+$/.test(name) ? UNKNOWN : constructedType(part);
  }
}
