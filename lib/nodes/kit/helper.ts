import type { AllowedValues } from '../../core/arguments';
import { UNKNOWN } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { printCall, type Print } from '../../print/print';

/** A call such as `Optional(T)`, whose templates wait for the options of the place it stands in. */
class Helper extends BuiltInNode {
  constructor(
    private readonly name: string,
    private readonly args: readonly unknown[],
    private readonly build: (context: CompileContext) => SchemaNode,
  ) {
    super(UNKNOWN);
  }

  override compile(context: CompileContext): SchemaNode {
    return this.build(context);
  }

  override source(print: Print): string {
    return printHelper(print, this.name, ...this.args);
  }
}

/** The caller's return type says what the node infers as. */
export function helper<Node extends SchemaNode>(
  name: string,
  args: readonly unknown[],
  build: (context: CompileContext) => SchemaNode,
): Node {
  return new Helper(name, args, build) as SchemaNode as Node;
}

/** Source text for a helper's call, without a last argument that was not given. */
export function printHelper(print: Print, name: string, ...args: unknown[]): string {
  const omitted = args.length > 1 && args.at(-1) === undefined;
  return printCall(print, name, omitted ? args.slice(0, -1) : args);
}

/** The options that are set, for printing, or `undefined` where there are none. */
export function givenOptions(options: object): object | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

/** An option that is a template, which the compiler will judge. */
export const TEMPLATE: AllowedValues = { is: 'a template', test: () => true };

/** The node of an option that is a template. */
export function compileOption(
  options: object | undefined,
  name: string,
  context: CompileContext,
): SchemaNode | undefined {
  if (options) context.watch(options);
  const template = (options as Record<string, unknown> | undefined)?.[name];
  return template === undefined ? undefined : context.compile(template, name);
}
