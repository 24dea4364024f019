#!/usr/bin/env node
// All that the command does to its process.

import { createRequire } from 'node:module';
import { CANNOT_RUN, describeError } from './failure';
import { main } from './main';
import { Terminal } from './output/terminal';

const terminal = new Terminal(process.stdout, process.stderr, process.env);

// What a schema's module prints must not mix with the results.
process.stdout.write = process.stderr.write.bind(process.stderr);

/** It does not wait for the timers and connections that a schema's module may have left open. */
function exit(status: number): never {
  process.off('exit', endedEarly);
  process.exit(status);
}

function endedEarly(): void {
  terminal.logNow("the schema's code ended the process, or waits for a promise that never settles");
  process.exitCode = CANNOT_RUN;
}

process.on('exit', endedEarly);
process.on('uncaughtException', (error) => {
  terminal.logNow(`the schema's code threw ${describeError(error)}`);
  exit(CANNOT_RUN);
});

const version = (): string => createRequire(import.meta.url)('../../package.json').version;

void main(process.argv.slice(2), terminal, version).then(exit);
