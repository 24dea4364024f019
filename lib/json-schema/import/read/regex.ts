import { print } from '../../../print/print';
import { attempt } from '../../../values/kinds';
import type { JSONPlace } from '../locate/place';

/** What may match half of a character outside Unicode mode, or mean something else there. */
const NEEDS_UNICODE = /\\[BDPSWpu]|\[\^|\(\?<?!|[^ -~]/;

/** An escape from another regex dialect, such as `\A`, that older syntax reads as a bare letter. */
const FOREIGN_ESCAPE = /\\(?:u\{|[aeghijlmopqyzACE-RT-VX-Z])/;

/** JSON Schema's patterns are in Unicode mode. One that only the older syntax allows is read in that. */
export function regexOf(source: string, place: JSONPlace): RegExp {
  const unicode = attempt(() => new RegExp(source, 'u'));
  if (unicode) return needsUnicode(source) ? unicode : new RegExp(source);
  const foreign = FOREIGN_ESCAPE.test(source.replaceAll('\\\\', ''));
  return (
    attempt(() => new RegExp(withoutNeedlessEscapes(source), 'u')) ??
    (foreign ? undefined : attempt(() => new RegExp(source))) ??
    place.fail(`${print(source)} is no regular expression of JavaScript`)
  );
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
