import { Compilation, Context } from '../../compiler/context';
import { settingsFrom } from '../../compiler/options';
import { invalidTemplate, isStackOverflow } from '../../core/errors';
import { isNode, type SchemaNode } from '../../core/node';
import type { Settings } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { isObject } from '../../values/kinds';

/** Named templates, compiled together, and the nodes that were compiled from each. */
export class NamedTemplates {
  readonly roots = new Map<string, SchemaNode>();
  private readonly byTemplate = new Map<unknown, string>();
  private readonly byNode = new Map<SchemaNode, string>();

  constructor(templates: Readonly<Record<string, unknown>>) {
    const entries = Object.entries(templates);
    for (const [name, template] of entries) {
      if (hasIdentity(template) && !this.byTemplate.has(template))
        this.byTemplate.set(template, name);
    }
    const settings = settingsFrom({ definitions: templates });
    const context = new RecordingContext(settings, (template, node) => this.record(template, node));
    try {
      for (const [name, template] of entries)
        this.roots.set(name, context.compileFrom(template, [name]));
    } catch (error) {
      throw isStackOverflow(error) ? invalidTemplate([], 'it is nested too deeply') : error;
    }
  }

  nameOf(node: SchemaNode): string | undefined {
    return this.byNode.get(node);
  }

  private record(template: unknown, node: SchemaNode): void {
    const name = this.byTemplate.get(template);
    if (name === undefined) return;
    // Other compiled schemas that hold a compiled one have links of their own to its root.
    const { link, wraps, options } = structureOf(node);
    for (const each of link && options && wraps ? [node, wraps] : [node]) {
      if (hasIdentity(each) && !this.byNode.has(each)) this.byNode.set(each, name);
    }
  }
}

/** Naming `String` or `Integer` does not turn every use of it into a `$ref`. */
function hasIdentity(template: unknown): boolean {
  return isObject(template) && !(isNode(template) && structureOf(template).type);
}

/** Reports the node that each template compiles to. */
class RecordingContext extends Context {
  constructor(
    options: Settings,
    private readonly record: (template: unknown, node: SchemaNode) => void,
  ) {
    super(options, new Compilation());
  }

  override compile(template: unknown, key?: unknown): SchemaNode {
    const node = super.compile(template, key);
    this.record(template, node);
    return node;
  }
}
