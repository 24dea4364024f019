import type { CodeWriter } from '../../core/protocol';

/** An expression that is true, and counts a cast where those are being counted. */
export function emitCast(code: CodeWriter): string {
  return code.counting ? `++${code.tally}.casts` : 'true';
}
