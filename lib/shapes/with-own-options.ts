import { isLarge, measureOf, UNKNOWN } from '../core/measure';
import { BuiltInNode, type SchemaNode } from '../core/node';
import type { CompileContext, JSONSchema, JSONWriter, Settings } from '../core/protocol';
import { structureOf, type Structure } from '../core/structure';
import { givenOptions, helperCall } from '../nodes/kit/helper';
import { scopeWith } from '../nodes/kit/scope';
import { EmbeddedSchema } from '../nodes/references/embedded';

/** A part of a compiled schema, which keeps that schema's options wherever it is put. */
export class WithOwnOptions extends BuiltInNode {
  constructor(
    private readonly part: SchemaNode,
    private readonly settings: Settings,
  ) {
    super(UNKNOWN);
  }

  override '~structure'(): Structure {
    return { wraps: this.part, transparent: true, options: this.settings };
  }

  override compile(context: CompileContext): SchemaNode {
    const { cast, extraKeys, indifferentAccess, generateCode } = this.settings;
    const around = context.options;
    const node = scopeWith(context, { cast, extraKeys, indifferentAccess }).compile(this.part);
    const own = mayHoldHash(node) ? this.settings : { ...around, cast, generateCode };
    const same =
      own.cast === around.cast &&
      own.extraKeys === around.extraKeys &&
      own.indifferentAccess === around.indifferentAccess;
    return same && generateCode ? node : new InlineEmbeddedSchema(node, own, around);
  }

  override '~expression'(): unknown {
    const { cast, extraKeys, indifferentAccess } = this.settings;
    const ofHashes = mayHoldHash(this.part) && {
      indifferentAccess: indifferentAccess || undefined,
      extraKeys: extraKeys === 'reject' ? undefined : extraKeys,
    };
    const options = givenOptions({ ...ofHashes, cast: cast || undefined });
    return options ? helperCall('Using', options, this.part) : this.part;
  }
}

/** A part is written out in its place, and not referred to as a whole schema is. */
class InlineEmbeddedSchema extends EmbeddedSchema {
  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.of(this.target);
  }
}

/** The options about keys mean nothing to a node without hashes, and need not be shown there. */
function mayHoldHash(node: SchemaNode): boolean {
  if (isLarge(node)) return true;
  const { fields, asks = [] } = structureOf(node);
  return fields !== undefined || [...measureOf(node).children, ...asks].some(mayHoldHash);
}
