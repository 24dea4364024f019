import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { structureOf, type Mismatch, type SchemaNode } from '../../index';
import type { Flags } from '../command-line';
import { clip, Failure } from '../failure';
import type { Parsed } from '../input/records';
import { adviceForUnknown, localPathOf, type Catalog } from './catalog';
import { Checker } from './checker';
import { SchemaDocument } from './json-schema';
import { withErrorPrefix } from './load';
import { isModulePath, type SchemaArg } from './reference';

const KEY = '$schema';

const NAMES_NONE = `it names no schema; add a "${KEY}" key, or in YAML the line "# yaml-language-server: ${KEY}=PATH"`;

/** The schemas that records name for themselves. Each is compiled once. */
export class OwnSchemas {
  private readonly schemas = new Map<string, Promise<OwnSchema>>();

  constructor(
    private readonly catalog: Catalog,
    private readonly flags: Flags,
  ) {}

  /** It throws a `Failure` where the record names no schema that can be used. */
  schemaFor(record: Parsed, dataPath: string): Promise<OwnSchema> {
    const reference = this.locate(nameOfSchema(record), dataPath);
    const key = JSON.stringify([resolve(reference.path), reference.fragment]);
    if (!this.schemas.has(key)) this.schemas.set(key, this.load(reference));
    return this.schemas.get(key)!;
  }

  private locate(name: string, dataPath: string): SchemaArg {
    const [address] = name.split('#');
    const path = this.catalog.supplied.pathOf(address) ?? pathBeside(dataPath, address);
    if (path === undefined) {
      const advice = adviceForUnknown([this.catalog.supplied]);
      throw new Failure(`its schema ${JSON.stringify(clip(name, 200))} is unknown; ${advice}`);
    }
    if (isModulePath(path))
      throw new Failure(
        `its schema ${path} is a module, which --own-schema never runs; use "hashema check SCHEMA FILE"`,
      );
    return { path, fragment: name.slice(address.length + 1), isModule: false };
  }

  private async load(reference: SchemaArg): Promise<OwnSchema> {
    const { catalog, flags } = this;
    const { path } = reference;
    const document = await catalog.files.reading(() => catalog.files.read(path));
    const { template } = await new SchemaDocument(document, reference, catalog, flags).load();
    return withErrorPrefix(path, async () => new OwnSchema(new Checker(path, template, flags)));
  }
}

/** A schema for which the key that names it is not an extra key. */
export class OwnSchema {
  private readonly declaresKey: boolean;

  constructor(readonly checker: Checker) {
    this.declaresKey = declaresKey(checker.schema);
  }

  async mismatchesOf(value: unknown): Promise<readonly Mismatch[]> {
    const { checker } = this;
    if (keyOf(value) === undefined) return checker.mismatchesOf(value);
    const { [KEY]: _name, ...rest } = value as Record<string, unknown>;
    if (!this.declaresKey) return checker.mismatchesOf(rest);
    const mismatches = await checker.mismatchesOf(value);
    // One alternative of a union may declare the key, while the one that fits does not.
    const isExtra = mismatches.some(
      ({ location, code, extraKeys }) =>
        !location.length && (code === 'alternatives' || extraKeys?.includes(KEY)),
    );
    const isWrong = mismatches.some(({ location }) => location[0] === KEY);
    return isExtra && !isWrong ? checker.mismatchesOf(rest) : mismatches;
  }
}

/** A document's own comment comes first, as it does in editors. */
function nameOfSchema({ value, modeline }: Parsed): string {
  const key = keyOf(value);
  const name = modeline && (!modeline.isInherited || key === undefined) ? modeline.schema : key;
  if (!name || name.startsWith('#')) throw new Failure(NAMES_NONE);
  return name;
}

function keyOf(value: unknown): string | undefined {
  const name: unknown = Object(value)[KEY];
  return typeof name === 'string' ? name : undefined;
}

/** The name is a path as it is written if there is such a file, and otherwise a URL. */
function pathBeside(dataPath: string, name: string): string | undefined {
  const written = isAbsolute(name) ? name : join(dirname(dataPath), name);
  // Two slashes name another machine.
  if (!/^[/\\]{2}/.test(name) && existsSync(written)) return written;
  return localPathOf(name, pathToFileURL(dataPath));
}

/** Whether any of the nodes that see the whole record has the key among its own. */
function declaresKey(root: SchemaNode): boolean {
  const nodes = new Set<SchemaNode | undefined>([root]);
  for (const node of nodes) {
    if (!node) continue;
    const { fields, wraps, resolve, alternatives, parts, asks, peers } = structureOf(node);
    if (fields?.keys.includes(KEY)) return true;
    for (const peer of [wraps, resolve?.(), alternatives, parts, asks, peers].flat())
      nodes.add(peer);
  }
  return false;
}
