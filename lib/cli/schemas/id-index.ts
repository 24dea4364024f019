import { isDeepStrictEqual } from 'node:util';
import { Failure } from '../failure';
import type { FoundFile } from '../input/find';
import type { SchemaFiles } from './files';

/** Finds schema files by their `$id`. */
export class IdIndex {
  /** Why files were left out. They matter only if an `$id` is not found. */
  readonly skipped: string[] = [];
  private readonly paths = new Map<string, string[]>();

  /** A file that the user has named must be readable. Others may be anything. */
  constructor(
    found: readonly FoundFile[],
    private readonly files: SchemaFiles,
  ) {
    for (const { path, isNamed } of found) {
      try {
        const id = idOf(files.peek(path));
        if (id) this.paths.set(id, [...(this.paths.get(id) ?? []), path]);
      } catch (error) {
        if (isNamed || !(error instanceof Failure)) throw error;
        this.skipped.push(error.message);
      }
    }
  }

  pathOf(uri: string): string | undefined {
    const id = normalize(uri);
    // SchemaStore serves each schema with and without the extension, and refers to it both ways.
    const twin = id.endsWith('.json') ? id.slice(0, -'.json'.length) : `${id}.json`;
    const isRemote = /^https?:/.test(id);
    const [path, ...others] = this.paths.get(id) ?? ((isRemote && this.paths.get(twin)) || []);
    const { files } = this;
    const rival = others.find((other) => !isDeepStrictEqual(files.peek(other), files.peek(path)));
    if (!rival) return path;
    throw new Failure(
      `${path} and ${rival} differ, but both have the $id ${uri}; give --schemas only the right one`,
    );
  }
}

/** Draft 4 spells it `id`, and OpenAPI 3.2 `$self`. */
function idOf(document: unknown): string | undefined {
  const { $id, $self, id } = Object(document);
  const uri: unknown = $id ?? $self ?? id;
  return typeof uri === 'string' ? normalize(uri) : undefined;
}

function normalize(uri: string): string {
  const [address] = uri.split('#');
  return URL.canParse(address) ? new URL(address).href : address;
}
