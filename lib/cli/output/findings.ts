import type { Mismatch } from '../../index';
import { attempt, describeError } from '../failure';
import type { Malformed } from '../input/records';
import type { Position } from '../input/source';
import type { Channel } from './channel';
import { printable, widthOf } from './characters';
import { excerptAt } from './excerpt';

/** A mismatch, or a record that cannot be parsed, with its place in a file. */
export interface Finding {
  readonly file: string;
  readonly position: Position;
  readonly path: string;
  readonly code: string;
  readonly message: string;
}

const NARROWEST_EXCERPT = 8;

export function findingOfMalformed(file: string, { position, message }: Malformed): Finding {
  return { file, position, path: '', code: 'malformed', message };
}

/** The message, and what a rule threw, where the message does not tell it already. */
export function messageWithCause(mismatch: Mismatch): string {
  const { message, cause } = mismatch;
  if (!('cause' in mismatch)) return message;
  const [start] = (attempt(() => String(cause)) ?? describeError(cause)).slice(0, 40).split('\n');
  if (message.includes(`\t${start}`)) return message;
  return `${message}\nwhich failed with\n\t${describeError(cause)}`;
}

export function asJSON({ file, position: { line, column }, path, code, message }: Finding): string {
  return `${printable(JSON.stringify({ file, line, column, path, code, message }))}\n`;
}

export function asText({ file, position, message }: Finding, channel: Channel): string {
  const place = channel.paint('bold', `${printable(file)}:${position.line}:${position.column}`);
  return `${place}: ${printable(onOneLine(message))}\n${sourceAt(position, channel)}\n`;
}

/** A message is made of clauses, under each of which its values are indented. */
function onOneLine(message: string): string {
  const clauses = message.split(/\n(?!\t)/);
  return clauses
    .map((clause) => clause.replace('\n\t', ' ').replaceAll('\n\t', ', '))
    .reduce((line, clause) => line + (/^(but|which) /.test(clause) ? ', ' : '; ') + clause);
}

function sourceAt(position: Position, channel: Channel): string {
  if (!position.text) return '';
  const gutter = `  ${position.line} | `;
  const width = Math.max(channel.width - gutter.length, NARROWEST_EXCERPT);
  const { before, marked, after } = excerptAt(position, width);
  const marks =
    ' '.repeat(widthOf(before)) + channel.paint('red', '^'.repeat(widthOf(marked) || 1));
  return (
    `${channel.paint('dim', gutter)}${before}${channel.paint('red', marked)}${after}\n` +
    `${channel.paint('dim', '| '.padStart(gutter.length))}${marks}\n`
  );
}
