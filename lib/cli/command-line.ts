import { parseArgs } from 'node:util';
import { Failure } from './failure';
import { FORMAT_NAMES } from './input/formats';

const COMMANDS = ['check', 'infer', 'convert'] as const;

export type Command = (typeof COMMANDS)[number];

interface Flag {
  /** A `'string'` needs a value. A `'boolean'` takes one only after `=`, and only from `values`. */
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  readonly values?: readonly string[];
  readonly onlyFor?: Command;
}

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  input: { type: 'string', values: FORMAT_NAMES },
  format: { type: 'string', values: ['text', 'json'], onlyFor: 'check' },
  cast: { type: 'boolean', onlyFor: 'check' },
  'extra-keys': { type: 'string', values: ['reject', 'allow', 'strip'], onlyFor: 'check' },
  'indifferent-access': { type: 'boolean', values: ['case'], onlyFor: 'check' },
  target: {
    type: 'string',
    values: ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'],
    onlyFor: 'convert',
  },
  unrepresentable: { type: 'string', values: ['throw', 'any'], onlyFor: 'convert' },
} as const satisfies Record<string, Flag>;

type ValueOf<F extends Flag> =
  | (F extends { values: readonly (infer Value)[] } ? Value : never)
  | (F['type'] extends 'boolean' ? true : never);

export type Flags = { readonly [Name in keyof typeof FLAGS]?: ValueOf<(typeof FLAGS)[Name]> };

export interface CommandLine {
  readonly command: Command | 'help' | 'version';
  readonly operands: readonly string[];
  readonly flags: Flags;
}

export function usageError(problem: string): Failure {
  return new Failure(`${problem}; see hashema --help`);
}

export function parseCommandLine(args: string[]): CommandLine {
  // Not strict, so that the messages can name what is allowed.
  const parsed = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const flags = parsed.values as Flags;
  const [first, ...operands] = parsed.positionals;
  if (flags.help || first === 'help') return { command: 'help', operands, flags };
  if (flags.version) return { command: 'version', operands, flags };

  const command = COMMANDS.find((name) => name === first);
  for (const token of parsed.tokens) {
    if (token.kind === 'option') checkFlag(token.name, token.rawName, token.value, command);
  }
  if (command) return { command, operands, flags };
  const problem = first === undefined ? 'a command is needed' : `there is no command "${first}"`;
  throw usageError(`${problem}: use ${oneOf(COMMANDS)}`);
}

function checkFlag(name: string, spelling: string, value?: string, command?: Command): void {
  if (!Object.hasOwn(FLAGS, name)) throw usageError(`there is no option ${spelling}`);
  const { type, values, onlyFor }: Flag = FLAGS[name as keyof Flags];
  if (command && onlyFor && command !== onlyFor)
    throw usageError(`${spelling} is an option of ${onlyFor}, not of ${command}`);
  if (value === undefined ? type === 'boolean' : values?.includes(value)) return;
  const given = value === undefined ? '' : `, but got "${value}"`;
  throw usageError(`${spelling} takes ${values ? oneOf(values) : 'no value'}${given}`);
}

function oneOf(words: readonly string[]): string {
  return words.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}
