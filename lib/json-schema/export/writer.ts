import type { SchemaNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import { structureOf, type Fields } from '../../core/structure';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { isObject } from '../../values/kinds';
import { writeBoth } from './both';
import { writeCast } from './casts';
import type { KnownSchemas } from './context';
import { writeForeign } from './foreign';
import { writeHash } from './hashes';
import { withLeniency } from './leniency';
import { writeExactlyOne, writeNot, writeWhen } from './logic';
import { unicodeSource } from './patterns';
import { writeSampled } from './samples';
import { ExportState } from './state';
import { schemasIn } from './subschemas';
import { union } from './union';
import { hasSymbolKeys, schemaOfValues } from './values';

const TYPES: Record<string, JSONSchema | undefined> = {
  String: { type: 'string' },
  Number: { type: 'number' },
  Integer: { type: 'integer' },
  Boolean: { type: 'boolean' },
  Array: { type: 'array' },
  Hash: { type: 'object', additionalProperties: {} },
  File: { type: 'string', format: 'binary' },
  Blob: { type: 'string', format: 'binary' },
  Object: {},
  Anything: {},
  Filled: { not: { type: 'null' } },
};

/** Writes nodes as JSON Schema 2020-12, and rejects what the target cannot express. */
export class SchemaWriter extends ExportState implements JSONWriter {
  private probe: OutputProbe | undefined = undefined;

  protected override get writer(): JSONWriter {
    return this;
  }

  protected override write(node: SchemaNode): JSONSchema {
    const schema = super.write(node);
    return this.context.cast ? withLeniency(this, node, schema) : schema;
  }

  ofInput(node: SchemaNode, key?: unknown): JSONSchema {
    // A child that only checks does not convert, so the output may be any input that it accepts.
    return this.writeInput(node, key, this.context.allCastInputs || this.io === 'output');
  }

  /** The input schema of a node whose output is not used. */
  writeInput(node: SchemaNode, key: unknown, allCastInputs: boolean): JSONSchema {
    const { reshapes } = this;
    const schema = this.under({ io: 'input', allCastInputs, merging: false }, () =>
      this.of(node, key),
    );
    this.reshapes = reshapes;
    return schema;
  }

  /** What is known of the current value, once it has also passed through these nodes. */
  knownAfter(nodes: readonly SchemaNode[]): KnownSchemas | undefined {
    const outer = this.context.known;
    if (!nodes.length) return outer;
    let own: JSONSchema[] | undefined;
    return () => {
      const { dialect } = this.settings;
      this.probe ??= new OutputProbe({ dialect, io: 'output', lenient: true, assumeLossy: true });
      return [...(outer?.() ?? []), ...(own ??= this.probe.outputSchemas(nodes))];
    };
  }

  type(name: string | undefined, node: SchemaNode): JSONSchema {
    return name && Object.hasOwn(TYPES, name) ? copy(TYPES[name]!) : this.refuse(node);
  }

  values(values: Iterable<unknown>): JSONSchema {
    const list = [...values];
    const nonJSON = list.findIndex((value) => !isJSON(value) || hasSymbolKeys(value));
    return nonJSON >= 0 ? this.refuse(list[nonJSON]) : schemaOfValues(list);
  }

  members(members: ReadonlySet<unknown>): JSONSchema {
    return [...members].some((member) => isObject(member) && isJSON(member))
      ? this.refuse(members, 'a Set finds an object by identity, where Value(x) compares')
      : this.values(members);
  }

  pattern(regex: RegExp): JSONSchema {
    if (/[imsv]/.test(regex.flags)) return this.refuse(regex, 'patterns have no flags');
    const source = unicodeSource(regex);
    if (source === undefined) return this.refuse(regex, 'it is illegal in Unicode mode');
    return { type: 'string', pattern: regex.sticky ? `^(?:${source})` : source };
  }

  hash(fields: Fields): JSONSchema {
    return writeHash(this, fields);
  }

  anyOf(nodes: readonly SchemaNode[]): JSONSchema {
    const maybe = nodes.length === 2 && structureOf(nodes[1]).values?.[0] === null;
    return union(nodes.map((node, index) => this.of(node, maybe ? undefined : index)));
  }

  orNull(schema: JSONSchema): JSONSchema {
    return union([schema, { type: 'null' }]);
  }

  allOf(nodes: readonly SchemaNode[]): JSONSchema {
    return writeBoth(this, nodes);
  }

  oneOf(nodes: readonly SchemaNode[]): JSONSchema {
    return writeExactlyOne(this, nodes);
  }

  not(node: SchemaNode): JSONSchema {
    return writeNot(this, node);
  }

  when(condition: SchemaNode, met: SchemaNode, otherwise: SchemaNode): JSONSchema {
    return writeWhen(this, condition, met, otherwise);
  }

  cast(node: SchemaNode): JSONSchema {
    return writeCast(this, node);
  }

  sampled(node: SchemaNode, values: readonly unknown[]): [JSONSchema, unknown[]] {
    return writeSampled(this, node, values);
  }

  foreign(standard: object, node: SchemaNode): JSONSchema {
    return writeForeign(this, standard, node);
  }
}

/** A throwaway writer that finds what a later part receives. It assumes text for earlier parts. */
class OutputProbe extends SchemaWriter {
  override knownAfter(nodes: readonly SchemaNode[]): KnownSchemas | undefined {
    return nodes.length ? () => [{ type: 'string' }] : undefined;
  }

  /** The schemas that the output of the nodes matches, with references and `allOf` opened. */
  outputSchemas(nodes: readonly SchemaNode[]): JSONSchema[] {
    const schemas = new Set([this.allOf(nodes)]);
    for (const { $ref, allOf } of schemas) {
      const target = this.definitions.resolve($ref);
      for (const part of [...(target ? [target] : []), ...schemasIn(allOf)]) schemas.add(part);
    }
    return [...schemas];
  }
}
