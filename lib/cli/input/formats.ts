import { basename, dirname, extname, resolve } from 'node:path';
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

/** The tools that read these files allow comments in them. */
const NAMES_OF_JSONC = /^([jt]sconfig.*|\.?devcontainer)\.json$/i;

const UNSUPPORTED: readonly [fileName: RegExp, format: string][] = [
  [/\.toml$/i, 'TOML'],
  [/\.csv$/i, 'CSV'],
  [/\.tsv$/i, 'TSV'],
  [/\.xml$/i, 'XML'],
  [/\.(ini|properties)$/i, 'INI'],
  [/\.env$|^\.env\./i, 'the .env format'],
];

/** The format that is asked for, or else the one that the path implies, if any. */
export function formatOf(path: string, asked?: FormatName): Format | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  const name = asked ?? FORMAT_NAMES.find((name) => name === extension);
  if (!asked && name === 'json' && allowsComments(path)) return 'jsonc';
  return name && FORMATS[name];
}

function allowsComments(path: string): boolean {
  return NAMES_OF_JSONC.test(basename(path)) || basename(dirname(resolve(path))) === '.vscode';
}

/** The name of the well-known format that a path implies, where the command cannot read it. */
export function unsupportedFormatOf(path: string): string | undefined {
  return UNSUPPORTED.find(([fileName]) => fileName.test(basename(path)))?.[1];
}

/** For a file that is one JSON value. */
export function jsonParser(format: Exclude<Format, 'yaml'>): Parser {
  return (text) => {
    const entry = parseJSON(text, format);
    return entry ? [entry] : [];
  };
}

export async function parserFor(format: Format): Promise<Parser> {
  if (format !== 'yaml') return jsonParser(format);
  const { parseYAML } = await import('./yaml');
  return (text, warn) => parseYAML(text, { warn });
}
