import { UNKNOWN } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CompileContext } from '../../core/protocol';
import { callOf, type Call, type WrapperInfo } from '../../print/call';

/** A call such as `Optional(T)`. It is compiled later, under the options of the place it is used in. */
class Helper extends BuiltInNode {
  constructor(
    private readonly call: Call,
    private readonly build: (context: CompileContext) => SchemaNode,
  ) {
    super(UNKNOWN);
  }

  override compile(context: CompileContext): SchemaNode {
    return this.build(context);
  }

  override '~expression'(): unknown {
    return this.call;
  }
}

/** The node that a helper returns. The caller's return type says what it infers as. */
export function helper<Node extends SchemaNode>(
  call: Call,
  build: (context: CompileContext) => SchemaNode,
): Node {
  return new Helper(call, build) as SchemaNode as Node;
}

/** A helper's call, without a last argument that was not given. */
export function helperCall(name: string, ...args: unknown[]): Call {
  return callOf(name, withoutOmitted(args));
}

/** The same for a helper around the template `args[position]`. */
export function wrapperCall(
  helper: NonNullable<Call['helper']>,
  role: WrapperInfo['role'],
  args: readonly unknown[],
  position = 0,
): Call {
  return callOf(helper.name, withoutOmitted(args), { helper, wrapper: { role, position } });
}

function withoutOmitted(args: readonly unknown[]): readonly unknown[] {
  return args.length > 1 && args.at(-1) === undefined ? args.slice(0, -1) : args;
}

/** Records the call that a new node stands for, where its class does not say that. */
export function recordCall(node: BuiltInNode, call: Call): SchemaNode {
  node['~expression'] = () => call;
  return node;
}

/** The options that are set, for printing, or `undefined` where there are none. */
export function givenOptions(options: object): object | undefined {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return given.length ? Object.fromEntries(given) : undefined;
}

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
