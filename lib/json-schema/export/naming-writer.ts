import type { SchemaNode } from '../../core/node';
import type { JSONSchema } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import type { NamedTemplates } from './named-templates';
import type { NodeDefinition, ExportSettings } from './state';
import { SchemaWriter } from './writer';

/** A node that was written inline. */
export interface WrittenNode {
  readonly schema: JSONSchema;
  /** It was compiled by `compile` or under `Using`, so that its template is not known. */
  readonly scoped: boolean;
  /** The named schema that it is the root of, if any. */
  readonly rootOf: string | undefined;
}

/** A reference to a definition that has the name of one of the named schemas. */
export interface SameNameRef {
  readonly name: string;
  readonly node: SchemaNode;
  readonly schema: JSONSchema;
}

/** By name, the definitions that are equal to the named schema. */
export type Duplicates = ReadonlyMap<string, ReadonlySet<SchemaNode>>;

/** The named schema that is being written, and the nodes at its root that have been opened. */
interface Task {
  readonly name: string;
  readonly opened: Set<SchemaNode>;
}

/** Writes named templates, with a `$ref` wherever one contains another. */
export class NamingWriter extends SchemaWriter {
  readonly writtenNodes = new Map<SchemaNode, WrittenNode>();
  readonly named = new Map<string, NodeDefinition>();
  readonly sameNameRefs: SameNameRef[] = [];
  private readonly begun = new Set<string>();
  private task: Task | undefined = undefined;

  constructor(
    settings: ExportSettings,
    readonly templates: NamedTemplates,
    private readonly inferredNames: ReadonlyMap<SchemaNode, string>,
    private readonly duplicates: Duplicates,
  ) {
    super(settings);
    for (const [name, root] of templates.roots) {
      this.named.set(name, this.pendingDefinition(root));
      this.definitions.add(this.named.get(name)!, name);
    }
  }

  private readonly rootContext = this.context;

  writeAll(): this {
    for (const name of this.named.keys()) this.define(name);
    return this;
  }

  override reference(node: SchemaNode, name?: string): JSONSchema {
    if (this.nameOf(node) !== undefined) return this.of(node);
    const hasSameName = name !== undefined && this.named.has(name) && !structureOf(node).link;
    if (!hasSameName || !this.isAsAtRoot(node)) return super.reference(node, name);
    if (this.duplicates.get(name)?.has(node)) return this.referToDuplicate(node, name);
    const schema = super.reference(node, name);
    this.sameNameRefs.push({ name, node, schema });
    return schema;
  }

  /** At a root, a `$ref` to an unfinished schema could make a cycle of nothing but references. */
  private referToDuplicate(node: SchemaNode, name: string): JSONSchema {
    const target = this.define(name);
    return this.rootName !== undefined && !target.schema ? this.of(node) : this.refer(target);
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
    if (this.isAsAtRoot(node) && !this.writtenNodes.get(node)?.rootOf)
      this.writtenNodes.set(node, { schema, scoped: this.context.scoped, rootOf: this.rootName });
    return schema;
  }

  /** The name of the schema being written, while the writer is still at its root. */
  private get rootName(): string | undefined {
    return this.place.length === 1 ? this.task?.name : undefined;
  }

  private nameOf(node: SchemaNode): string | undefined {
    if (!this.isAsAtRoot(node)) return undefined;
    return this.templates.nameOf(node) ?? this.inferredNames.get(node);
  }

  private define(name: string): NodeDefinition {
    const target = this.named.get(name)!;
    if (this.begun.has(name)) return target;
    this.begun.add(name);
    const { context, task } = this;
    const place = this.place.splice(0);
    this.context = this.rootContext;
    this.task = { name, opened: new Set() };
    [target.schema, target.effects] = this.track(() =>
      this.of(this.templates.roots.get(name)!, name),
    );
    this.place.push(...place);
    this.context = context;
    this.task = task;
    return target;
  }
}
