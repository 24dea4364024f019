import { Compilation, Context } from '../compiler/context';
import { settingsFrom } from '../compiler/options';
import { invalidTemplate, isStackOverflow } from '../core/errors';
import type { SchemaNode } from '../core/node';
import type { CompileContext, Settings } from '../core/protocol';
import { isObject } from '../values/kinds';
import type { Root } from './reader';

/** A context that tells `record` what each template was compiled to. */
class RecordingContext extends Context {
  constructor(
    options: Settings,
    private readonly compilation: Compilation,
    private readonly record: (template: unknown, node: SchemaNode) => void,
  ) {
    super(options, compilation);
  }

  override compile(template: unknown, key?: unknown): SchemaNode {
    const node = super.compile(template, key);
    this.record(template, node);
    return node;
  }

  override fork(options: Settings): CompileContext {
    return new RecordingContext(options, this.compilation, this.record);
  }
}

export interface CompiledTemplates {
  readonly roots: Root[];
  /** The key of each node that was compiled from one of the templates, wherever it stands. */
  readonly exportKeys: ReadonlyMap<SchemaNode, string>;
}

/** Compiles templates in one go, so that what they share is compiled once. */
export function compileTogether(entries: readonly [string, unknown][]): CompiledTemplates {
  const keys = new Map<unknown, string>();
  for (const [key, template] of entries)
    if (isObject(template) && !keys.has(template)) keys.set(template, key);

  const exportKeys = new Map<SchemaNode, string>();
  const record = (template: unknown, node: SchemaNode): void => {
    if (keys.has(template) && !exportKeys.has(node)) exportKeys.set(node, keys.get(template)!);
  };
  const context = new RecordingContext(settingsFrom(undefined), new Compilation(), record);
  const roots = entries.map(([key, template]): Root => {
    try {
      const place = { step: key, within: undefined, isExport: true };
      return { node: context.compileFrom(template, [key]), place };
    } catch (error) {
      throw isStackOverflow(error) ? invalidTemplate([key], 'it is nested too deeply') : error;
    }
  });
  return { roots, exportKeys };
}
