import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { ROOT } from './processes';

export const read = (page) => readFileSync(join(ROOT, page), 'utf8');

/** The README and every page in docs/, as paths from the checkout's root. */
export const pages = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file.replaceAll(sep, '/')}`),
];

/** What the first group of a pattern captures, for each match. */
export const captures = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), ([, captured]) => captured);

/** A page's sections by their anchors, as GitHub spells those. A section includes its subsections. */
export function sectionsOf(page) {
  const text = read(page);
  const headings = Array.from(text.matchAll(/^```[^]*?^```|^(#+) (.*)/gm)).filter(
    ([, level]) => level,
  );
  return new Map(
    headings.map(({ 1: level, 2: title, index }, position) => {
      const next = headings.slice(position + 1).find((other) => other[1].length <= level.length);
      const anchor = title.toLowerCase().replace(/[^\w -]/g, '');
      return [anchor.replaceAll(' ', '-'), text.slice(index, next?.index)];
    }),
  );
}
