import { parseCommandLine } from './command-line';
import { check } from './commands/check';
import { convert } from './commands/convert';
import { infer } from './commands/infer';
import { CANNOT_RUN, ClosedPipe, describeError, Failure } from './failure';
import { HELP } from './help';
import type { Terminal } from './output/terminal';

/** Runs the command to the end of its output, and gives the exit status. */
export async function main(
  args: string[],
  terminal: Terminal,
  version: () => string,
): Promise<number> {
  try {
    const { command, operands, flags } = parseCommandLine(args);
    if (command === 'help') terminal.out.write(HELP);
    else if (command === 'version') terminal.out.write(`${version()}\n`);
    else await { check, infer, convert }[command](operands, flags, terminal);
    if (command === 'help' && operands.length)
      await terminal.fail('no file was read, because of -h or --help');
    await terminal.flush();
  } catch (error) {
    if (error instanceof ClosedPipe) return terminal.status;
    await terminal.fail(error instanceof Failure ? error.message : describeError(error));
    return CANNOT_RUN;
  }
  return terminal.status;
}
