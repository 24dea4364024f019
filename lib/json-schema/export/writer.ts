import { acceptsAlone } from '../../compiler/checker-for';
import { invalidTemplate } from '../../core/errors';
import { isHeavy, measureOf } from '../../core/measure';
import type { Presence, SchemaNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import {
  peersIn,
  presenceOf,
  structureOf,
  structuresFrom,
  type Fields,
} from '../../core/structure';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { isJSON } from '../../values/json';
import { writeKey } from '../../values/keys';
import { kindOf } from '../../values/kinds';
import { intersection, union } from './combine';
import type { Dialect } from './dialects';

const TYPES: Record<string, JSONSchema | undefined> = {
  String: { type: 'string' },
  Number: { type: 'number' },
  Integer: { type: 'integer' },
  Boolean: { type: 'boolean' },
  Array: { type: 'array' },
  Hash: { type: 'object' },
  Object: {},
  Anything: {},
  Filled: { not: { type: 'null' } },
};

/** How JSON spells, under `cast`, the types that it lacks. */
const SPELLINGS: Record<string, JSONSchema | undefined> = {
  Date: { type: 'string', format: 'date-time' },
  BigInt: { type: 'string', pattern: '^-?\\d+$' },
};

/** A node that has been written, or is being written, and may be referred to. */
interface Written {
  schema?: JSONSchema;
  name?: string;
  lossy: boolean;
  reshaping: boolean;
}

/** Writes nodes as JSON Schema 2020-12, and refuses what the target has no words for. */
export class Writer implements JSONWriter {
  losses = 0;
  reshapes = 0;
  readonly #place: unknown[] = [];
  readonly #written = {
    input: new Map<SchemaNode, Written>(),
    output: new Map<SchemaNode, Written>(),
  };
  readonly #named = new Map<string, Written>();

  constructor(
    public io: 'input' | 'output',
    private readonly dialect: Dialect,
    private readonly lenient: boolean,
  ) {}

  get definitions(): [string, JSONSchema][] {
    return Array.from(this.#named, ([name, { schema }]) => [name, schema!]);
  }

  of(node: SchemaNode, key?: unknown): JSONSchema {
    if (key !== undefined) this.#place.push(key);
    const written = this.#written[this.io];
    const schema = written.has(node)
      ? this.reference(node)
      : isHeavy(node) && !structureOf(node).link
        ? this.#keep(node).schema!
        : this.#write(node);
    if (key !== undefined) this.#place.pop();
    return schema;
  }

  ofInput(node: SchemaNode, key?: unknown): JSONSchema {
    const { io, reshapes } = this;
    this.io = 'input';
    const schema = this.of(node, key);
    this.io = io;
    this.reshapes = reshapes;
    return schema;
  }

  #write(node: SchemaNode): JSONSchema {
    const schema = node.jsonSchema ? node.jsonSchema(this) : this.refuse(node);
    const lacking = this.dialect.lacks.find((keyword) => keyword in schema);
    return lacking ? this.refuse(node, `${this.dialect.name} has no ${lacking}`) : schema;
  }

  #keep(node: SchemaNode): Written {
    const { losses, reshapes } = this;
    // Until it is finished, a recursive use has to assume the worst.
    const entry: Written = { lossy: this.lenient, reshaping: measureOf(node).converts };
    this.#written[this.io].set(node, entry);
    entry.schema = this.#write(node);
    return Object.assign(entry, {
      lossy: this.losses > losses,
      reshaping: this.reshapes > reshapes,
    });
  }

  reference(node: SchemaNode, name?: string): JSONSchema {
    node = behindLinks(node);
    let entry = this.#written[this.io].get(node);
    if (!entry && name === undefined) return this.of(node);
    if (entry) {
      this.losses += +entry.lossy;
      this.reshapes += +entry.reshaping;
    } else {
      entry = this.#keep(node);
      // A light definition is compiled anew for each use, and its node may serve other templates.
      if (!isHeavy(node)) this.#written[this.io].delete(node);
    }
    entry.name ??= this.#nameFor(entry, name ?? 'schema');
    return { $ref: this.dialect.references + entry.name };
  }

  #nameFor(entry: Written, wanted: string): string {
    const stem = wanted.replace(/[^\w.-]/g, '_') || '_';
    for (let count = 1; ; count++) {
      const name = count > 1 ? `${stem}${count}` : stem;
      const holder = this.#named.get(name);
      if (!holder) this.#named.set(name, entry);
      else if (!holder.schema || JSON.stringify(holder.schema) !== JSON.stringify(entry.schema))
        continue;
      return name;
    }
  }

  refuse(what: unknown, why?: string): JSONSchema {
    this.losses++;
    if (this.lenient) return {};
    throw invalidTemplate(
      this.#place,
      `JSON Schema cannot say ${print(what)}${why ? ` (${why})` : ''}; pass unrepresentable: 'any' to allow anything there`,
    );
  }

  type(name: string | undefined, node: SchemaNode): JSONSchema {
    return name && TYPES[name] ? copy(TYPES[name]) : this.refuse(node);
  }

  values(values: Iterable<unknown>): JSONSchema {
    const list = [...values];
    const alien = list.findIndex((value) => !isJSON(value));
    if (alien >= 0) return this.refuse(list[alien]);
    return list.length === 1 ? { const: list[0] } : list.length ? { enum: list } : { not: {} };
  }

  pattern(regex: RegExp): JSONSchema {
    if (/[imsv]/.test(regex.flags)) return this.refuse(regex, 'patterns have no flags');
    return { type: 'string', pattern: regex.sticky ? `^(?:${regex.source})` : regex.source };
  }

  hash({ keys, nodes, extraKeys }: Fields): JSONSchema {
    const properties = {};
    const required: string[] = [];
    keys.forEach((key, index) => {
      const presence = truePresenceOf(nodes[index]);
      if (typeof key !== 'string') {
        if (presence === 'required') this.refuse(key, 'a key that is no string');
        return;
      }
      writeKey(properties, key, this.of(nodes[index], key));
      if (presence === 'required' || (presence === 'defaulted' && this.io === 'output'))
        required.push(key);
    });
    if (extraKeys === 'strip') this.reshapes++;
    const closed = extraKeys === 'reject' || (extraKeys === 'strip' && this.io === 'output');
    return {
      type: 'object',
      ...(keys.length && { properties }),
      ...(required.length && { required }),
      ...(closed && { additionalProperties: false }),
    };
  }

  anyOf(nodes: readonly SchemaNode[]): JSONSchema {
    const maybe = nodes.length === 2 && structureOf(nodes[1]).values?.[0] === null;
    return union(nodes.map((node, index) => this.of(node, maybe ? undefined : index)));
  }

  /** Input is described up to the first part that reshapes, and output from the last one on. */
  allOf(nodes: readonly SchemaNode[]): JSONSchema {
    const order = this.io === 'input' ? [...nodes.keys()] : [...nodes.keys()].reverse();
    const schemas = [];
    const { reshapes } = this;
    for (const index of order) {
      const node = nodes[index];
      if (this.reshapes > reshapes) {
        if (this.io === 'input') this.refuse(node, 'it judges the output of an earlier part');
        break;
      }
      if (this.io === 'output' && schemas.length && structureOf(node).transforms) this.reshapes++;
      else schemas.push(this.of(node, index));
    }
    return intersection(this.io === 'input' ? schemas : schemas.reverse());
  }

  cast(node: SchemaNode): JSONSchema {
    const { type: name, values = [] } = structureOf(node);
    const literal = values.length === 1 ? values[0] : undefined;
    if (this.io === 'output') return this.of(node);
    const spelled =
      kindOf(literal) === 'BigInt' ? { const: `${literal}` } : name && SPELLINGS[name];
    if (spelled) this.reshapes++;
    return spelled ? { ...spelled } : this.of(node);
  }
}

/** `Both` has the presence of its first part, but a later one may reject what an absent key gives. */
function truePresenceOf(node: SchemaNode): Presence {
  const presence = presenceOf(node);
  if (presence === 'required') return presence;
  const inDoubt = [...structuresFrom([node], peersIn).values()].some(({ parts }) => parts);
  return inDoubt && !acceptsAlone(node, undefined) ? 'required' : presence;
}

function behindLinks(node: SchemaNode): SchemaNode {
  const { link, wraps, resolve } = structureOf(node);
  return link ? behindLinks(wraps ?? resolve!()) : node;
}
