import { INVALID } from '../../core/invalid';
import type { Problem } from '../../core/mismatch';
import type { SchemaNode } from '../../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import { structureOf, type Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { READERS, type Reader } from '../../values/readers';
import { emitCast } from '../kit/cast-code';
import { Leaf } from '../kit/leaf';
import { Wrapper } from '../kit/wrapper';

const SPELLINGS: Record<string, string> = {
  Number: 'a decimal number such as -1.5, below 2^53',
  BigInt: 'decimal digits',
  Boolean: 'true/false, 1/0, yes/no, on/off',
  Date: 'RFC 3339, as 2024-01-31 or 2024-01-31T12:00:00Z',
};

/** A node under `cast`: a string that it rejects is tried as a number, a boolean and so on. */
class CastSchema extends Wrapper {
  constructor(
    inner: SchemaNode,
    private readonly readers: readonly Reader[],
  ) {
    super(inner, true);
  }

  override '~structure'(): Structure {
    return { wraps: this.inner, readsText: true };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { inner } = this;
    if (typeof value !== 'string') return this.next.evaluate(value, walk);
    const asItIs = this.tryOut(value, walk);
    if (asItIs !== INVALID) return asItIs;
    let refused;
    for (const { read } of this.readers) {
      const reading = read(value);
      if (reading === undefined) continue;
      const output = this.tryOut(reading, walk);
      if (output !== INVALID) {
        walk.casts++;
        return output;
      }
      refused = reading;
    }
    return walk.explaining ? walk.fail(inner, value, this.problemWith(refused)) : INVALID;
  }

  private tryOut(value: unknown, walk: Walk): unknown {
    const { inner } = this;
    if (inner instanceof Leaf) return inner.check(value) ? value : INVALID;
    return walk.choose([inner], value);
  }

  /** `reading` is what the text was read as, if it could be read at all. */
  private problemWith(reading: unknown): Problem {
    const { inner, readers } = this;
    if (reading !== undefined) {
      const code = inner.mismatchCode(reading);
      return { code, params: inner.mismatchParams?.(code, reading) };
    }
    const type = structureOf(inner).type ?? readers[0].kind;
    const note = `accepted as text: ${readers.map(({ kind }) => SPELLINGS[kind]).join('; ')}`;
    return { code: 'type', params: { type }, note };
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const reading = code.variable();
    const readings = this.readers.map(
      ({ read }) =>
        `(${reading}=${code.constant(read)}(${value}))!==void 0&&${code.check(this.inner, reading, output)}`,
    );
    const asItIs = code.check(this.inner, value, output);
    return `${asItIs}||typeof ${value}==="string"&&(${readings.join('||')})&&${emitCast(code)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.cast(this.inner);
  }
}

export function withCast(node: SchemaNode): SchemaNode {
  const { castKinds = [] } = structureOf(node);
  const readers = READERS.filter((reader) => castKinds.includes(reader.kind));
  return readers.length ? new CastSchema(node, readers) : node;
}
