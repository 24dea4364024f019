import { print } from '../../../print/print';
import { attempt } from '../../../values/kinds';
import type { JSONPlace } from '../locate/place';

/** What may match half of a character outside Unicode mode, or mean something else there. */
const NEEDS_UNICODE = /\\[BDPSWpu]|\[\^|\(\?<?!|[^ -~]/;

/** An escape from another regex dialect, such as `\A` or `\x{e9}`, that older syntax reads as a letter. */
const FOREIGN_ESCAPE =
  /\\(?:[aeghijlmopqyzACE-RT-VX-Z]|x(?![\da-fA-F]{2})|u(?![\da-fA-F]{4})|c(?![a-zA-Z])|k(?!<))/;

/** JSON Schema's patterns are in Unicode mode. One that only the older syntax allows is read in that. */
export function regexOf(source: string, place: JSONPlace): RegExp {
  const unicode = attempt(() => new RegExp(source, 'u'));
  if (unicode) return needsUnicode(source) ? unicode : new RegExp(source);

  return (
    attempt(() => new RegExp(withoutNeedlessEscapes(source), 'u')) ??
    (isForeign(source) ? undefined : attempt(() => new RegExp(source))) ??
    place.fail(
      `${print(source)} is no regular expression of JavaScript, or would be misread as one`,
    )
  );
}

/** Whether the older syntax would read it as plain text where other languages see an operator. */
function isForeign(source: string): boolean {
  if (FOREIGN_ESCAPE.test(source.replaceAll('\\\\', ''))) return true;
  const tokens: string[] = source.replace(/\\./gs, '_').match(/\[[^\]]*\]?|\]|\{,\d+\}/g) ?? [];
  // A class ends early in `[[:alpha:]]`, `[a-z&&[^b]]` and `[]a]`, which leaves a lone bracket.
  const early = tokens.findIndex((token) => /^\[(\^?\]|[^[]*\[)/.test(token));
  return (early >= 0 && tokens.includes(']', early)) || tokens.some((token) => token[0] === '{');
}

function needsUnicode(source: string): boolean {
  return NEEDS_UNICODE.test(source) || source.replace(/\\./g, '').includes('.');
}

/** Unicode mode forbids to escape what needs no escape, as in `\-` and `\_`. */
function withoutNeedlessEscapes(source: string): string {
  return source.replace(/\\(.)/gs, (escape, character: string) =>
    ' !"#%&\',-:;<=>@_`~'.includes(character)
      ? `\\x${character.charCodeAt(0).toString(16)}`
      : escape,
  );
}
