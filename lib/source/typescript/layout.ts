import { fill, INDENT, WIDTH } from '../layout';
import { typesIn, type ListType, type Property, type Type } from './type';

/** Within `[]`, `<>` or `&`, a type is laid out as if it started here at the least. */
const NESTED_COLUMN = 70;

/** Whether a type needs parentheses before `[]`, `?` or `&`. */
function isLoose(type: Type): boolean {
  if (type.kind === 'word') return type.text.startsWith('typeof ');
  return type.kind === 'union' || type.kind === 'intersection';
}

function labelOf({ key, optional }: Property): string {
  return `${key}${optional ? '?' : ''}:`;
}

/** The elements of a tuple, or the whole of an array. */
function elementsOf({ positions, min, rest }: ListType, write: (type: Type) => string): string[] {
  const operand = (type: Type): string => (isLoose(type) ? `(${write(type)})` : write(type));
  const elements = positions.map((type, index) =>
    index < min ? write(type) : `${operand(type)}?`,
  );
  return rest ? [...elements, `${positions.length ? '...' : ''}${operand(rest)}[]`] : elements;
}

function isArray(type: ListType): boolean {
  return !!type.rest && !type.positions.length;
}

/** A type on one line, with `write` for the types within it. */
function joined(type: Type, write: (type: Type) => string): string {
  switch (type.kind) {
    case 'word':
      return type.text;
    case 'hash': {
      const properties = type.properties.map((each) => `${labelOf(each)} ${write(each.type)}`);
      return properties.length ? `{ ${properties.join('; ')} }` : '{}';
    }
    case 'list': {
      const elements = elementsOf(type, write).join(', ');
      return isArray(type) ? elements : `[${elements}]`;
    }
    case 'generic':
      return `${type.name}<${type.args.map(write).join(', ')}>`;
    case 'intersection':
      return type.members
        .map((each) => (isLoose(each) ? `(${write(each)})` : write(each)))
        .join(' & ');
    default:
      return typesIn(type).map(write).join(' | ');
  }
}

function oneLiner(type: Type): string {
  return joined(type, oneLiner);
}

/** A type that starts at `column`, in a line that has this indentation. */
function write(type: Type, indent: string, column: number): string {
  const short = oneLiner(type);
  if (column + short.length < WIDTH - 1 || !typesIn(type).length) return short;
  const inner = indent + INDENT;
  const block = (lines: string[]): string => `\n${inner}${lines.join(`\n${inner}`)}\n${indent}`;
  if (type.kind === 'hash')
    return `{${block(type.properties.map((each) => `${writeAfter(labelOf(each), each.type, inner)};`))}}`;
  if (type.kind === 'union') return block(alternatives(type.members, inner));
  if (type.kind === 'list' && !isArray(type)) {
    const elements = elementsOf(type, (each) => write(each, inner, inner.length).trim());
    return `[${block(elements.map((element) => `${element},`))}]`;
  }
  // What is left has no line of its own for each type within it, so the long ones break.
  return joined(type, (each) => write(each, indent, Math.max(column, NESTED_COLUMN)));
}

/** The lines of a union that is too long for one. */
function alternatives(members: readonly Type[], indent: string): string[] {
  const inner = indent + INDENT;
  const texts = members.map((member) => `| ${write(member, inner, inner.length)}`);
  const short = texts.every((text) => text.length <= WIDTH / 3);
  return short ? fill(texts, WIDTH - indent.length - 1) : texts;
}

/** A type after `key:` or `type Name =`, in a line that has this indentation. */
export function writeAfter(lead: string, type: Type, indent = ''): string {
  const text = write(type, indent, indent.length + lead.length + 1);
  return text.startsWith('\n') ? lead + text.trimEnd() : `${lead} ${text}`;
}
