import { checkerFor } from './compiler/checker-for';
import { settingsFrom } from './compiler/options';
import type { SchemaNode } from './core/node';
import type { CompileContext, Given, Options, Settings } from './core/protocol';
import type { Structure } from './core/structure';
import type { Checker } from './engine/checker';
import { EmbeddedSchema } from './nodes/references/embedded';
import type { Print } from './print/print';
import { checkerSource, Schema } from './schema';
import type { Infer, PresenceOf, Template } from './types/infer';
import type { InputUnder } from './types/input';
import type { WaitsUnder } from './types/waits';

class CompiledSchema extends Schema {
  constructor(checker: Checker) {
    super(checker);
    Object.freeze(this);
  }

  override '~structure'(): Structure {
    const { root, options } = checkerSource(this)();
    return { wraps: root, transparent: true, options };
  }

  override compile(context: CompileContext): SchemaNode {
    const { root, options } = checkerSource(this)();
    return new EmbeddedSchema(root, options, context.options);
  }

  override source(print: Print): string {
    return print(checkerSource(this)().root);
  }
}

/** The schema of a template under some options. */
export type SchemaFor<T, O = object> = {
  schema: Schema<Infer<T>, InputUnder<T, O>, PresenceOf<T>, WaitsUnder<T, O>>;
}['schema'];

/** Compiles templates under one set of options. */
export class Compiler<const O extends Options = object> {
  private readonly settings: Settings;

  constructor(options?: Given<O>) {
    this.settings = settingsFrom(options);
  }

  compile<const T extends Template>(template: T): SchemaFor<T, O> {
    return new CompiledSchema(checkerFor(template, this.settings)) as Schema as SchemaFor<T, O>;
  }
}

/** An immutable schema, which later changes to the template do not reach. */
export function compile<const T extends Template, const O extends Options = object>(
  template: T,
  options?: Given<O>,
): SchemaFor<T, O> {
  return new Compiler<O>(options).compile(template);
}
