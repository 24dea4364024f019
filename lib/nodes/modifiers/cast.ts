import { mayConvert, withPeers, type SchemaNode } from '../../core/node';
import type { CodeWriter, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { READERS, type Reader } from '../../values/readers';
import { Wrapper } from '../kit/wrapper';

/** A node under `cast`: a string is read as what the node wants. */
class CastSchema extends Wrapper {
  readonly readsText = true;

  constructor(
    inner: SchemaNode,
    private readonly readers: Reader[],
  ) {
    super(inner);
    this.converts = true;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { inner } = this;
    if (typeof value !== 'string') return inner.evaluate(value, walk);
    if (walk.accepts(inner, value)) return value;
    let code;
    for (const reader of this.readers) {
      const result = reader.read(value.trim());
      if (result === undefined) continue;
      if (walk.accepts(inner, result)) {
        walk.casts++;
        return inner.evaluate(result, walk);
      }
      code = inner.mismatchCode(result);
    }
    const note = `accepted as text: ${this.readers.map((reader) => reader.spellings).join('; ')}`;
    return walk.fail(inner, value, code ? { code } : { code: 'type', note });
  }

  override emit(code: CodeWriter, value: string): string {
    return `typeof ${value}==="string"?${code.interpret(this, value)}:${super.emit(code, value)}`;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.cast(this.inner);
  }
}

export function withCast(node: SchemaNode): SchemaNode {
  const kinds = node.castKinds;
  const readers = READERS.filter((reader) => kinds.includes(reader.kind));
  return readers.length ? new CastSchema(node, readers) : node;
}

export function readsText(node: SchemaNode): boolean {
  // Asking for `wrapped` makes a `Lazy` show its peer, whether or not a check has come by yet.
  const found = withPeers([node], (each) => (each as Wrapper).wrapped);
  return [...found].some((peer) => (peer as CastSchema).readsText);
}

/** Whether a value is a blank string where a cast wants something, and so counts as absent. */
export function isBlank(node: SchemaNode, value: unknown, walk: Walk): boolean {
  return (
    typeof value === 'string' &&
    mayConvert(node) &&
    !value.trim() &&
    !walk.accepts(node, value) &&
    readsText(node)
  );
}
