import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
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

/** The named schema that is being written, and the nodes at its root that have been opened. */
interface Task {
  readonly name: string;
  readonly opened: Set<SchemaNode>;
}

/** Writes the templates of a catalogue, each as a `$ref` wherever another holds it. */
export class NamingWriter extends Writer {
  readonly sightings = new Map<SchemaNode, Sighting>();
  readonly named = new Map<string, Entry>();
  private readonly begun = new Set<string>();
  private task: Task | undefined = undefined;

  constructor(
    terms: Terms,
    readonly catalogue: Catalogue,
    private readonly lookalikes: ReadonlyMap<SchemaNode, string>,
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
    return this.nameOf(node) === undefined ? super.reference(node, name) : this.of(node);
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
