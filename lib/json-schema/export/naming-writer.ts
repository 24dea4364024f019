import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import type { Catalogue } from './catalogue';
import type { Entry, Terms } from './sheet';
import { Writer } from './writer';

/** A node that was written out. */
export interface Sighting {
  readonly schema: JSONSchema;
  /** It was compiled by `compile` or under `Using`, so that its template is not known. */
  readonly scoped: boolean;
  /** The name at whose very root it stands, if it does. */
  readonly rootOf: string | undefined;
}

/** A reference to a definition that has the name of one of the named schemas. */
export interface Namesake {
  readonly name: string;
  readonly node: SchemaNode;
  readonly schema: JSONSchema;
}

/** By name, the definitions that say just what the named schema does. */
export type Twins = ReadonlyMap<string, ReadonlySet<SchemaNode>>;

/** The named schema that is being written, and the nodes at its root that have been opened. */
interface Task {
  readonly name: string;
  readonly opened: Set<SchemaNode>;
}

/** Writes the templates of a catalogue, each as a `$ref` wherever another holds it. */
export class NamingWriter extends Writer {
  readonly sightings = new Map<SchemaNode, Sighting>();
  readonly named = new Map<string, Entry>();
  readonly namesakes: Namesake[] = [];
  private readonly begun = new Set<string>();
  private task: Task | undefined = undefined;

  constructor(
    terms: Terms,
    readonly catalogue: Catalogue,
    private readonly lookalikes: ReadonlyMap<SchemaNode, string>,
    private readonly twins: Twins,
  ) {
    super(terms);
    for (const [name, root] of catalogue.roots) {
      this.named.set(name, this.entryFor(root));
      this.definitions.add(this.named.get(name)!, name);
    }
  }

  private readonly rootFrame = this.frame;

  writeAll(): this {
    for (const name of this.named.keys()) this.define(name);
    return this;
  }

  override reference(node: SchemaNode, name?: string): JSONSchema {
    if (this.nameOf(node) !== undefined) return this.of(node);
    const isNamesake = name !== undefined && this.named.has(name) && !structureOf(node).link;
    if (!isNamesake || !this.isAsAtRoot(node)) return super.reference(node, name);
    if (this.twins.get(name)?.has(node)) return this.asTwin(node, name);
    const schema = super.reference(node, name);
    this.namesakes.push({ name, node, schema });
    return schema;
  }

  /** At a root, a reference to a schema that is under way could be a circle that says nothing. */
  private asTwin(node: SchemaNode, name: string): JSONSchema {
    const entry = this.define(name);
    return this.rootName !== undefined && !entry.schema ? this.of(node) : this.refer(entry);
  }

  protected override visit(node: SchemaNode): JSONSchema {
    const name = this.nameOf(node);
    if (name === undefined) return super.visit(node);
    if (name !== this.rootName || this.task!.opened.has(node)) return this.refer(this.define(name));
    this.task!.opened.add(node);
    return this.write(node);
  }

  protected override write(node: SchemaNode): JSONSchema {
    const schema = super.write(node);
    if (this.isAsAtRoot(node) && !this.sightings.get(node)?.rootOf)
      this.sightings.set(node, { schema, scoped: this.frame.scoped, rootOf: this.rootName });
    return schema;
  }

  /** The name of the task in hand, as long as it has not left the root. */
  private get rootName(): string | undefined {
    return this.place.length === 1 ? this.task?.name : undefined;
  }

  private nameOf(node: SchemaNode): string | undefined {
    if (!this.isAsAtRoot(node)) return undefined;
    return this.catalogue.nameOf(node) ?? this.lookalikes.get(node);
  }

  private define(name: string): Entry {
    const entry = this.named.get(name)!;
    if (this.begun.has(name)) return entry;
    this.begun.add(name);
    const { frame, task } = this;
    const place = this.place.splice(0);
    this.frame = this.rootFrame;
    this.task = { name, opened: new Set() };
    [entry.schema, entry.traits] = this.watch(() => this.of(this.catalogue.roots.get(name)!, name));
    this.place.push(...place);
    this.frame = frame;
    this.task = task;
    return entry;
  }
}
