// The types of classes and of data.
import { quote } from '../literals';
import { partsIn, type SourcePart } from '../part';
import {
  arrayOf,
  dictionaryOf,
  generic,
  hashOf,
  keyword,
  STRING,
  union,
  UNKNOWN,
  word,
  type Primitive,
  type Type,
  type Word,
} from './type';

function primitiveOf({ form, text }: SourcePart): Primitive | undefined {
  if (form !== 'word') return form === 'string' ? 'string' : undefined;
  if (text === 'null' || text === 'undefined') return text;
  if (text === 'true' || text === 'false') return 'boolean';
  if (text.startsWith('Symbol.')) return 'symbol';
  if (/^-?\d+n$/.test(text)) return 'bigint';
  return /^-?(\d|Infinity$|NaN$)/.test(text) ? 'number' : undefined;
}

/** The type of a primitive value, or `undefined` for any other part. */
export function literalType(part: SourcePart): Word | undefined {
  const { form, text } = part;
  const primitive = primitiveOf(part);
  if (!primitive) return undefined;
  if (form === 'string') return word(quote(text), primitive);
  if (/^(-?Infinity|NaN|Symbol\.for\(.*)$/.test(text)) return keyword(primitive);
  return word(primitive === 'symbol' ? `typeof ${text}` : text === '-0' ? '0' : text, primitive);
}

function typeOfClass(name: string): Type {
  return word(`typeof ${name}`, 'instance');
}

export function instanceType(name: string): Type {
  if (name === 'Array') return arrayOf(UNKNOWN);
  if (['Blob', 'Date', 'File', 'RegExp'].includes(name)) return word(name, 'instance');
  return generic('InstanceShape', [typeOfClass(name)]);
}

/** What `String`, `Number` and the like give, as templates and as functions. */
export function primitiveNamed(name: string): Type | undefined {
  const isPrimitive = ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'].includes(name);
  return isPrimitive ? keyword(name.toLowerCase() as Primitive) : undefined;
}

/** The type of a template that is a bare name, such as `Integer` or `Date`. */
export function namedType(name: string): Type {
  if (name === 'Anything' || name === 'Object') return UNKNOWN;
  if (name === 'Filled') return word('{}', 'filled');
  if (name === 'Hash') return dictionaryOf(UNKNOWN);
  return name === 'Integer' ? keyword('number') : (primitiveNamed(name) ?? instanceType(name));
}

/** The type of all the values that are of the same kind as this one. */
export function kindOfValue(part: SourcePart): Type {
  const primitive = primitiveOf(part);
  if (primitive) return keyword(primitive);
  if (part.form === 'regex') return instanceType('RegExp');
  if (part.form === 'word') return typeOfClass(part.text);
  return part.form === 'call' ? instanceType(/[A-Z]\w*/.exec(part.text)![0]) : UNKNOWN;
}

/** The type of just this data. `typeOf` gives those of its parts. */
export function exactType(part: SourcePart, typeOf: (part: SourcePart) => Type): Type {
  const { form, uses } = part;
  if (form === 'list')
    return { kind: 'list', positions: partsIn(part).map(typeOf), min: uses.length };
  if (form === 'hash')
    return hashOf(uses.map((use) => ({ key: use.key!, type: typeOf(use.part) })));
  return literalType(part) ?? kindOfValue(part);
}

/** The type of a template that is written with `new`, other than a Map. */
export function constructedType(part: SourcePart): Type {
  if (part.text === 'new RegExp') return STRING;
  if (part.text !== 'new Set') return kindOfValue(part);
  return union(partsIn(part.uses[0].part).map((each) => literalType(each) ?? kindOfValue(each)));
}

/** The keys and values of `new Map(…)`, or `undefined` where TypeScript finds no one type for each. */
export function uniformEntries({ uses }: SourcePart): SourcePart[][] | undefined {
  const entries = partsIn(uses[0].part).map(partsIn);
  const isLikeFirst = ([key, value]: SourcePart[]): boolean =>
    primitiveOf(key) !== undefined &&
    primitiveOf(key) === primitiveOf(entries[0][0]) &&
    value === entries[0][1];
  return entries.length === 1 || (entries.length && entries.every(isLikeFirst))
    ? entries
    : undefined;
}
