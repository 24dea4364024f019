import { extname } from 'node:path';
import { parseJSON } from './json';
import type { Parser } from './records';

export type Format = 'json' | 'jsonc' | 'jsonl' | 'yaml';

/** By extension, and by the value of `--input`. */
const FORMATS = {
  json: 'json',
  jsonc: 'jsonc',
  jsonl: 'jsonl',
  ndjson: 'jsonl',
  yaml: 'yaml',
  yml: 'yaml',
} as const;

export type FormatName = keyof typeof FORMATS;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];

export function formatOf(path: string, asked?: FormatName): Format {
  const extension = extname(path).slice(1).toLowerCase();
  return FORMATS[asked ?? FORMAT_NAMES.find((name) => name === extension) ?? 'json'];
}

/** For a file that is one JSON value. */
export function jsonParser(format: Exclude<Format, 'yaml'>): Parser {
  return (text) => {
    const entry = parseJSON(text, format);
    return entry ? [entry] : [];
  };
}

export async function parserFor(format: Format): Promise<Parser> {
  return format === 'yaml' ? (await import('./yaml')).parseYAML : jsonParser(format);
}
