// This file and what it imports are loaded only for YAML.

import { Composer, isScalar, Lexer, Parser, type CST, type Document, type YAMLError } from 'yaml';
import { clip } from '../failure';
import { MAX_DEPTH, MAX_YAML_TOKENS, TOO_DEEP } from '../limits';
import { Malformed, type InputEntry } from './records';
import { LINE_END, Source } from './source';
import { ParsedYAML } from './yaml-document';

/** YAML 1.2 whatever a file says, and only JSON's kinds of value. `ParsedYAML` sees to the keys. */
const OPTIONS = { schema: 'core', resolveKnownTags: false, merge: false, uniqueKeys: false };

/** The parser's stack also holds the document, and the current scalar. */
const MAX_STACK = MAX_DEPTH + 2;

/** Hints for common faults of pasted text, which the parser's messages do not name. */
const PASTED: readonly [RegExp, string][] = [
  [/\u00a0/, '; the line has a no-break space (U+00A0), which is no space to YAML'],
  [/^```/, '; the line is a Markdown fence'],
];

/** A record for each document that is not empty. */
export function* parseYAML(text: string, maxTokens = MAX_YAML_TOKENS): Iterable<InputEntry> {
  const source = new Source(text.replace(LINE_END, '\n'));
  let pastLimit: Malformed | undefined;
  const trees = treesOf(source.text, maxTokens, (message, offset) => {
    pastLimit = new Malformed(message, source.positionAt({ offset, length: 1 }));
  });
  // Forced, so that there is a document to hold the errors of a file with nothing else.
  for (const document of new Composer(OPTIONS).compose(trees, true, source.text.length)) {
    if (document.errors.length) yield malformed(document.errors, source);
    else if (!isEmpty(document)) yield parse(document, source);
  }
  if (pastLimit) yield pastLimit;
}

/** Stops ahead of a document that would overflow the stack or the heap. */
function* treesOf(
  text: string,
  maxTokens: number,
  stop: (message: string, offset: number) => void,
): Iterable<CST.Token> {
  const parser = new Parser();
  let tokens = 0;
  for (const token of new Lexer().lex(text)) {
    const { offset } = parser;
    for (const tree of parser.next(token)) {
      if (tree.type === 'document') tokens = 0;
      yield tree;
    }
    if (parser.stack.length > MAX_STACK) return stop(TOO_DEEP, offset);
    if (++tokens > maxTokens)
      return stop(`the document is too large: the limit is ${maxTokens} tokens`, offset);
  }
  yield* parser.end();
}

function isEmpty({ contents }: Document.Parsed): boolean {
  return !contents || (isScalar(contents) && contents.range[0] === contents.range[1]);
}

function parse({ contents }: Document.Parsed, source: Source): InputEntry {
  try {
    return new ParsedYAML(contents!, source);
  } catch (error) {
    if (error instanceof Malformed) return error;
    throw error;
  }
}

/** Later errors mostly follow from the first. */
function malformed(errors: readonly YAMLError[], source: Source): Malformed {
  const { message, pos } = errors.reduce((first, next) =>
    next.pos[0] < first.pos[0] ? next : first,
  );
  const position = source.positionAt({ offset: pos[0], length: pos[1] - pos[0] });
  const hint = PASTED.find(([pattern]) => pattern.test(position.text))?.[1] ?? '';
  return new Malformed(`malformed YAML: ${clip(message, 200)}${hint}`, position);
}
