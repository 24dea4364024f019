// Validators read a pattern in Unicode mode, which forbids much that the older syntax forgives.

import { attempt } from '../../values/kinds';

/** An escape, with the digits or the letter that belong to it. */
const ESCAPE = /\\(?:x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|c[A-Za-z]|[^])/;
const CLASS = /\[(?:\\[^]|[^\\\]])*\]/;
const QUANTIFIER = /\{\d+(?:,\d*)?\}/;

/** What means a letter in the older syntax, and something else in Unicode mode. */
const MODE_DEPENDENT = /\\(?:[pP]|u\{)/;
/** What may follow a backslash in both modes, within a class and without. */
const ESCAPABLE = /[$()*+./?[\\\]^{|}\dbcdDfnrsStvwW]/;
const SHORTHAND = /^\\[dDsSwW]$/;

/** An equivalent source that is legal in Unicode mode, or `undefined` if there is none. */
export function unicodeSource({ source, unicode }: RegExp): string | undefined {
  if (unicode || (isLegal(source) && !MODE_DEPENDENT.test(source))) return source;
  const rewritten = rewrite(source);
  return isLegal(rewritten) ? rewritten : undefined;
}

function isLegal(source: string): boolean {
  return attempt(() => new RegExp(source, 'u')) !== undefined;
}

function rewrite(source: string): string {
  const token = new RegExp(`${ESCAPE.source}|${CLASS.source}|${QUANTIFIER.source}|[^]`, 'g');
  const tokens = source.match(token) ?? [];
  const hasNamedGroups = /\(,\?,<,[^=!]/.test(tokens.join());
  const rewriteToken = (text: string): string => {
    if (text === '\\B' || (text === '\\k' && hasNamedGroups)) return text;
    if (text.startsWith('[')) return rewriteClass(text);
    return ['{', '}', ']'].includes(text) ? `\\${text}` : withoutNeedlessEscape(text);
  };
  return tokens.map(rewriteToken).join('');
}

/** A dash beside a shorthand, as in `[\w-.]`, makes no range and stands for itself. */
function rewriteClass(text: string): string {
  const opening = text.startsWith('[^') ? '[^' : '[';
  const atom = `(${ESCAPE.source}|[^])`;
  const members = text
    .slice(opening.length, -1)
    .replace(new RegExp(`${atom}(?:-${atom})?`, 'g'), (_, from: string, to?: string) => {
      if (to === undefined) return member(from);
      const dash = SHORTHAND.test(from) || SHORTHAND.test(to) ? '\\-' : '-';
      return member(from) + dash + member(to);
    });
  return `${opening}${members}]`;
}

function member(atom: string): string {
  const plain = withoutNeedlessEscape(atom);
  return plain === '-' ? '\\-' : plain;
}

function withoutNeedlessEscape(text: string): string {
  const needless = text.length === 2 && text[0] === '\\' && !ESCAPABLE.test(text[1]);
  return needless ? text[1] : text;
}
