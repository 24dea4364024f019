import { parseArgs } from 'node:util';
import { Failure } from './failure';
import { FORMAT_NAMES } from './input/formats';

const COMMANDS = ['check', 'infer', 'convert'] as const;

export type Command = (typeof COMMANDS)[number];

interface Flag {
  /** A `'string'` needs a value: one of `values`, or else a path. A `'boolean'` takes one only after `=`, and only from `values`. */
  readonly type: 'string' | 'boolean';
  readonly short?: string;
  readonly values?: readonly string[];
  readonly multiple?: boolean;
  readonly onlyFor?: readonly Command[];
}

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  input: { type: 'string', values: FORMAT_NAMES },
  format: { type: 'string', values: ['text', 'json'], onlyFor: ['check'] },
  cast: { type: 'boolean', onlyFor: ['check'] },
  'extra-keys': { type: 'string', values: ['reject', 'allow', 'strip'], onlyFor: ['check'] },
  'indifferent-access': { type: 'boolean', values: ['case'], onlyFor: ['check'] },
  'own-schema': { type: 'boolean', onlyFor: ['check'] },
  schemas: { type: 'string', multiple: true, onlyFor: ['check', 'convert'] },
  exact: { type: 'boolean', onlyFor: ['check', 'convert'] },
  strict: { type: 'boolean', onlyFor: ['check', 'convert'] },
  language: { type: 'string', values: ['js', 'ts'], onlyFor: ['infer', 'convert'] },
  target: {
    type: 'string',
    values: ['draft-2020-12', 'draft-07', 'openapi-3.0', 'openapi-3.1'],
    onlyFor: ['convert'],
  },
  unrepresentable: { type: 'string', values: ['throw', 'any'], onlyFor: ['convert'] },
} as const satisfies Record<string, Flag>;

type ValueOf<F extends Flag> =
  | (F extends { values: readonly (infer Value)[] } ? Value : never)
  | (F extends { multiple: true } ? readonly string[] : never)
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
  if (first === 'help') return { command: 'help', operands: [], flags };
  if (flags.help) return { command: 'help', operands, flags };
  // It is easily taken for "verbose", and must not turn a check into a success.
  if (flags.version && first !== undefined)
    throw usageError('-v, or --version, prints the version, and takes no command');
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
  if (command && onlyFor && !onlyFor.includes(command))
    throw usageError(`${spelling} is an option of ${onlyFor.join(' and ')}, not of ${command}`);
  if (type === 'string' && !values) {
    if (!value || value.startsWith('-')) throw usageError(`${spelling} takes a path`);
    return;
  }
  if (value === undefined ? type === 'boolean' : values?.includes(value)) return;
  const given = value === undefined ? '' : `, but got "${value}"`;
  throw usageError(`${spelling} takes ${values ? oneOf(values) : 'no value'}${given}`);
}

function oneOf(words: readonly string[]): string {
  return words.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}
