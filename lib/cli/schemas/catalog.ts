import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, posix, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { attempt, Failure } from '../failure';
import { Unreadable, type Log } from '../input/file';
import { findFiles } from '../input/find';
import { formatOf } from '../input/formats';
import { SchemaFiles } from './files';
import { IdIndex } from './id-index';

/** The documents that references can lead to: files by path, those of `--schemas`, and a schema's neighbours. */
export class Catalog {
  private readonly folders = new Map<string, IdIndex>();

  private constructor(
    readonly files: SchemaFiles,
    readonly supplied: IdIndex,
  ) {}

  static async of(operands: readonly string[], log: Log): Promise<Catalog> {
    const files = new SchemaFiles(log);
    const found = (await findFiles(operands)).map((file) => {
      if (file instanceof Unreadable) throw file;
      return file;
    });
    return new Catalog(files, await files.reading(() => new IdIndex(found, files)));
  }

  /** The files directly in a folder, which are read only when an `$id` is first looked for there. */
  indexOf(folder: string): IdIndex {
    const key = resolve(folder);
    if (!this.folders.has(key)) {
      const found = (attempt(() => readdirSync(folder)) ?? [])
        .filter((name) => formatOf(name) && formatOf(name) !== 'jsonl')
        .sort()
        .map((name) => ({ path: join(folder, name), isNamed: false }));
      this.folders.set(key, new IdIndex(found, this.files));
    }
    return this.folders.get(key)!;
  }
}

/** Finds the documents that one schema refers to. */
export class Resolver {
  readonly base: URL;
  private readonly searched: Set<IdIndex>;
  private readonly folders: Set<string>;
  /** Where the relative references of a document that was found by its `$id` lead on disk. */
  private readonly localCopies = new Map<string, string>();

  constructor(
    private readonly path: string,
    private readonly catalog: Catalog,
  ) {
    this.base = pathToFileURL(path);
    this.folders = new Set([dirname(path)]);
    this.searched = new Set([catalog.supplied]);
  }

  documentAt(uri: string): unknown {
    try {
      const path = this.pathOf(uri);
      if (path === undefined) return undefined;
      const document = this.catalog.files.read(path);
      this.folders.add(dirname(path));
      if (uri !== pathToFileURL(path).href) this.noteLocalCopies(document, path, uri);
      return document;
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(`${this.path} has a bad $ref: ${error.message}`);
    }
  }

  /** What to do about a document that was not found. */
  get advice(): string {
    return adviceForUnknown([...this.searched]);
  }

  private pathOf(uri: string): string | undefined {
    const path = URL.canParse(uri) ? localPathOf(uri, this.base) : undefined;
    if (path === undefined) return this.findById([uri]) ?? this.localCopies.get(uri);
    if (existsSync(path)) return path;
    // A reference to a relative `$id`, such as `address` or `/schemas/address`, comes as a file's URL.
    const { pathname } = new URL(uri);
    const fromBase = posix.relative(posix.dirname(this.base.pathname), pathname);
    return this.findById([fromBase, pathname]) ?? path;
  }

  private findById(ids: readonly string[]): string | undefined {
    for (const index of this.indexes()) {
      this.searched.add(index);
      const path = ids.map((id) => index.pathOf(id)).find(Boolean);
      if (path) return path;
    }
    return undefined;
  }

  private *indexes(): Iterable<IdIndex> {
    yield this.catalog.supplied;
    for (const folder of this.folders) yield this.catalog.indexOf(folder);
  }

  private noteLocalCopies(document: unknown, path: string, uri: string): void {
    for (const reference of referencesIn(document)) {
      if (!reference || URL.canParse(reference) || !URL.canParse(reference, uri)) continue;
      const copy = localPathOf(reference, pathToFileURL(path));
      if (copy && existsSync(copy)) this.localCopies.set(new URL(reference, uri).href, copy);
    }
  }
}

export function adviceForUnknown(searched: readonly IdIndex[]): string {
  const [first, ...more] = new Set(searched.flatMap(({ skipped }) => skipped));
  const others = more.length ? `, and ${more.length} more` : '';
  const skipped = first ? ` (skipped in the search: ${first}${others})` : '';
  return `it is not a file, and nothing is fetched, so give --schemas a copy with that $id${skipped}`;
}

/** The path that a reference stands for, unless it leads off this machine. */
export function localPathOf(reference: string, base: URL): string | undefined {
  const url = attempt(() => new URL(reference, base));
  if (url?.protocol !== 'file:' || url.host !== base.host) return undefined;
  return attempt(() => relative('.', fileURLToPath(url)) || '.');
}

/** The addresses in a document's `$ref`s, without their fragments. */
function referencesIn(document: unknown): Set<string> {
  const references = new Set<string>();
  const parts = new Set([document]);
  for (const part of parts) {
    for (const [key, value] of Object.entries(part ?? {})) {
      if (typeof value === 'object') parts.add(value);
      else if (key === '$ref' && typeof value === 'string') references.add(value.split('#')[0]);
    }
  }
  return references;
}
