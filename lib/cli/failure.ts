import { inspect } from 'node:util';

// The exit statuses other than 0. Of several, the highest counts.
export const INVALID_DATA = 1;
export const CANNOT_RUN = 2;

/** A usage error, a file that cannot be read, or an invalid schema. */
export class Failure extends Error {}

/** Nobody reads the output any more. */
export class ClosedPipe extends Error {}

export function codeOf(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

/** The result, or nothing where the action throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Anything that was thrown, on one line and without its stack. */
export function describeError(error: unknown): string {
  const text = error instanceof Error ? `${error.name}: ${error.message}` : inspect(error);
  return clip(text.replace(/\n(Require stack:|\s+at )[^]*/, '').replace(/\s*\n\s*/g, ' '), 1000);
}

export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
