import { checkerFor } from './compiler/checker-for';
import { settingsFrom } from './compiler/options';
import type { SchemaNode } from './core/node';
import type { CompileContext, Options, Settings } from './core/protocol';
import type { Checker } from './engine/checker';
import { EmbeddedSchema } from './nodes/references/embedded';
import type { Print } from './print/print';
import { Schema } from './schema';
import type { Infer, PresenceOf, Template } from './types/infer';
import type { InputUnder } from './types/input';

class CompiledSchema extends Schema {
  readonly compiled = true;
  readonly #checker: Checker;

  constructor(checker: Checker) {
    super(checker);
    this.#checker = checker;
    Object.freeze(this);
  }

  override compile(context: CompileContext): SchemaNode {
    return new EmbeddedSchema(this.#checker.root, this.#checker.options, context.options);
  }

  override source(print: Print): string {
    return print(this.#checker.root);
  }
}

/** The schema of a template under some options. */
export type SchemaFor<T, O = object> = Schema<Infer<T>, InputUnder<T, O>, PresenceOf<T>>;

/** Compiles templates under one set of options. */
export class Compiler<const O extends Options = object> {
  readonly #settings: Settings;

  constructor(options?: O) {
    this.#settings = settingsFrom(options);
  }

  compile<const T extends Template>(template: T): SchemaFor<T, O> {
    return new CompiledSchema(checkerFor(template, this.#settings)) as Schema as SchemaFor<T, O>;
  }
}

/** An immutable schema, which later changes to the template do not reach. */
export function compile<const T extends Template, const O extends Options = object>(
  template: T,
  options?: O,
): SchemaFor<T, O> {
  return new Compiler(options).compile(template);
}
