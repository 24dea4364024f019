import { INVALID } from '../../core/invalid';
import { mayConvert, type SchemaNode } from '../../core/node';
import type {
  CodeWriter,
  CompileContext,
  ExampleMaker,
  JSONSchema,
  JSONWriter,
} from '../../core/protocol';
import type { Walk } from '../../core/walk';
import { print, printCall, type Print } from '../../print/print';
import type { Chained } from '../../types/chain';
import type { PresenceOf, Template } from '../../types/infer';
import { combinator } from '../kit/combinator';
import type { HashSchema } from '../hashes/hash';
import { outputOf, unlessConverting } from '../kit/output';
import { bare, Wrapper } from '../kit/wrapper';

export class BothSchema extends Wrapper {
  constructor(private readonly parts: readonly SchemaNode[]) {
    super(parts[0]);
  }

  override get transparent(): boolean {
    return false;
  }

  override get peers(): readonly SchemaNode[] {
    return this.parts;
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    const { parts } = this;
    const last = parts.length - 1;
    for (let index = 0; index < last; index++) {
      value = outputOf(parts[index], value, walk);
      if (value === INVALID) return INVALID;
    }
    return parts[last].evaluate(value, walk);
  }

  override source(print: Print): string {
    return printCall(print, 'Both', this.parts);
  }

  override emit(code: CodeWriter, value: string): string {
    const handing = this.parts.slice(0, -1);
    if (handing.some((part) => part.converts)) return code.interpret(this, value);
    const all = this.parts.map((part) => code.check(part, value)).join('&&');
    return handing.some(mayConvert) ? unlessConverting(code, this, value, all) : all;
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.allOf(this.parts);
  }

  override example(make: ExampleMaker): unknown {
    return make.ofAll(this, this.parts);
  }
}

/** Refuses two hashes of which one needs a key that the other, being exact, cannot have. */
function demandSatisfiable(parts: SchemaNode[], context: CompileContext): void {
  let hashes: HashSchema[] = [];
  for (const part of parts) {
    const hash = bare(part) as HashSchema;
    if (!hash.kind || !hash.layoutOf) {
      if (mayConvert(part)) hashes = [];
      continue;
    }
    for (const earlier of hashes) {
      const key = forbiddenKey(earlier, hash) ?? forbiddenKey(hash, earlier);
      if (key === undefined) continue;
      context.fail(
        `no value can match Both: one hash needs the key ${print(key)}, which another forbids; combine shapes by spread, as in { ...A, ...B }`,
      );
    }
    hashes = hash.extraKeys === 'reject' || !hash.converts ? [...hashes, hash] : [hash];
  }
}

function forbiddenKey(exact: HashSchema, other: HashSchema): unknown {
  if (exact.extraKeys !== 'reject' || exact.openings || (exact.direct && !other.direct))
    return undefined;
  return other.keys.find(
    (key, index) =>
      typeof key === 'string' &&
      other.nodes[index].presence === 'required' &&
      exact.indexOf(key) === undefined,
  );
}

/** All of the templates, in order. Each gets the output of the one before. */
export function Both<const Ts extends readonly Template[]>(
  ...templates: Ts
): SchemaNode<Chained<Ts>['output'], Chained<Ts>['input'], PresenceOf<Ts[0]>> {
  return combinator('Both', templates, (parts, context) => {
    context.afterwards(() => demandSatisfiable(parts, context));
    return new BothSchema(parts);
  });
}
