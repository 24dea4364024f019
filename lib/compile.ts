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

/**
 * Compiles many templates under one set of options, which are those of `compile`.
 * @example new Compiler({ cast: true }).compile(Number).parse('2'); // => 2
 */
export class Compiler<const O extends Options = object> {
  private readonly settings: Settings;

  /**
   * Takes the options of `compile`, and applies them to every template that it compiles.
   * @example new Compiler({ extraKeys: 'allow' }).compile({}).matches({ id: 1 }); // => true
   */
  constructor(options?: Given<O>) {
    this.settings = settingsFrom(options);
  }

  /**
   * Turns a template into a schema, under this compiler's options.
   * @example new Compiler({ cast: true }).compile([Number]).parse(['1', '2']); // => [1, 2]
   */
  compile<const T extends Template>(template: T): SchemaFor<T, O> {
    return new CompiledSchema(checkerFor(template, this.settings)) as Schema as SchemaFor<T, O>;
  }
}

/**
 * Turns a template into a schema, which has `matches`, `parse` and `safeParse` and can be used many
 * times. Later changes to the template do not reach it. The options are `extraKeys`, `cast`,
 * `messages`, `showValues`, `indifferentAccess`, `definitions`, `rules`, `generateCode`, `maxDepth`
 * and `maxMismatches`.
 * @example compile({ page: Number }, { cast: true }).parse({ page: '2' }); // => { page: 2 }
 */
export function compile<const T extends Template, const O extends Options = object>(
  template: T,
  options?: Given<O>,
): SchemaFor<T, O> {
  return new Compiler<O>(options).compile(template);
}
