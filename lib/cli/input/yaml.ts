// This file and what it imports are loaded only for YAML.

import { isScalar, type Document, type ErrorCode, type YAMLError } from 'yaml';
import { clip } from '../failure';
import { MAX_YAML_TOKENS } from '../limits';
import { Malformed, type InputEntry, type Warn } from './records';
import { LINE_END, Source, type Position } from './source';
import { ParsedYAML } from './yaml-document';
import { Modelines } from './yaml-modelines';
import { YAMLStream } from './yaml-stream';
import { Tags } from './yaml-tags';

/**
 * What becomes of the parser's warnings. Any other, as for an unknown directive or version, is passed on.
 * - An anchor or an alias that ends in a colon was meant as a key, so the value is not what was written.
 * - `Tags` checks every tag, including those that the parser drops with no warning.
 */
const WARNINGS: Partial<Record<ErrorCode, 'error' | 'tag'>> = {
  BAD_ALIAS: 'error',
  TAG_RESOLVE_FAILED: 'tag',
  BAD_COLLECTION_TYPE: 'tag',
};

const OLD_VERSION = 'YAML 1.1 is read as YAML 1.2, in which yes, no, on and off are strings';

/** Hints for common faults, by the line of the error. The parser's messages do not name them. */
const HINTS: readonly [RegExp, string][] = [
  [/\u00a0/, '; the line has a no-break space (U+00A0), which is no space to YAML'],
  [/^```/, '; the line is a Markdown fence'],
  [
    /[:-] +!( |[\w.]*(\(| +\|\|))/,
    '; text that starts with ! is read as a tag unless it is in quotes',
  ],
];

export interface YAMLOptions {
  readonly warn: Warn;
  readonly maxTokens?: number;
  readonly batchSize?: number;
}

/** A record for each document that is not empty. */
export function* parseYAML(text: string, options: YAMLOptions): Iterable<InputEntry> {
  const { warn, maxTokens = MAX_YAML_TOKENS, batchSize = 4096 } = options;
  const source = new Source(text.includes('\r') ? text.replace(LINE_END, '\n') : text);
  const tags = new Tags(source, warn);
  const modelines = new Modelines();
  const stream = new YAMLStream(source, {
    maxTokens,
    batchSize,
    onToken(type, span) {
      const token = source.text.slice(span.offset, span.offset + span.length);
      if (type === 'tag') tags.add(span);
      else if (type === 'comment') modelines.add(token, span.offset);
      else if (/^%YAML\s+1\.1\b/.test(token)) warn(OLD_VERSION, source.positionAt(span));
    },
  });

  for (const document of stream.documents()) {
    const errors = document.errors.concat(passOnWarnings(document, source, warn));
    if (!errors.length && isEmpty(document)) continue;
    const modeline = document.contents
      ? modelines.claimFor(document, source.text.length)
      : undefined;
    yield errors.length
      ? malformed(errors, source)
      : orMalformed(() => new ParsedYAML(document.contents!, source, tags, modeline));
  }
  if (stream.pastLimit) yield stream.pastLimit;
}

/** Gives the warnings that count as errors. */
function passOnWarnings({ warnings }: Document.Parsed, source: Source, warn: Warn): YAMLError[] {
  for (const warning of warnings)
    if (!WARNINGS[warning.code]) warn(clip(warning.message, 200), positionOf(warning, source));
  return warnings.filter(({ code }) => WARNINGS[code] === 'error');
}

function isEmpty({ contents }: Document.Parsed): boolean {
  if (!contents) return true;
  return isScalar(contents) && !contents.tag && contents.range[0] === contents.range[1];
}

function orMalformed(parse: () => InputEntry): InputEntry {
  try {
    return parse();
  } catch (error) {
    if (error instanceof Malformed) return error;
    throw error;
  }
}

/** Later errors mostly follow from the first. */
function malformed(errors: readonly YAMLError[], source: Source): Malformed {
  const error = errors.reduce((first, next) => (next.pos[0] < first.pos[0] ? next : first));
  const position = positionOf(error, source);
  const hint = HINTS.find(([pattern]) => pattern.test(position.text))?.[1] ?? '';
  return new Malformed(`malformed YAML: ${clip(error.message, 200)}${hint}`, position);
}

function positionOf({ pos: [offset, end] }: YAMLError, source: Source): Position {
  return source.positionAt({ offset, length: end - offset });
}
