import { invalidTemplate } from '../../core/errors';
import { isLarge, mayConvert, measureOf } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { print } from '../../print/print';
import { copy } from '../../values/copy';
import { isHash } from '../../values/kinds';
import { Definitions, type Definition } from './definitions';
import { lackIn, type Dialect } from './dialects';
import { givenAt, scopeOf, stanceOf, type Frame } from './frame';

export interface Terms {
  readonly io: 'input' | 'output';
  readonly dialect: Dialect;
  /** What cannot be said becomes `{}`. */
  readonly lenient: boolean;
  /** Whether a recursive part is taken to have lost something, until it is finished. */
  readonly wary?: boolean;
}

/** What happened while something was written. */
export interface Traits {
  readonly lossy: boolean;
  readonly reshaping: boolean;
  readonly casting: boolean;
}

type Tally = Pick<Sheet, 'losses' | 'reshapes' | 'casts'>;

/** A node that has been written, or is being written. */
export interface Entry extends Definition {
  traits: Traits;
}

/** One export in the making: where it is in the template, and what it has written so far. */
export abstract class Sheet {
  losses = 0;
  reshapes = 0;
  /** Counts the parts so far that take text for something else. */
  casts = 0;
  frame: Frame;
  readonly definitions: Definitions;
  protected readonly place: unknown[] = [];
  private readonly entries = new Map<string, Map<SchemaNode, Entry>>();

  constructor(readonly terms: Terms) {
    const { io, dialect } = terms;
    this.frame = {
      io,
      generous: false,
      merging: false,
      extraKeys: 'reject',
      cast: false,
      scoped: false,
    };
    this.definitions = new Definitions(dialect.references);
  }

  /** What nodes are handed to write with. */
  protected abstract get writer(): JSONWriter;

  get io(): 'input' | 'output' {
    return this.frame.io;
  }

  under<Result>(changes: Partial<Frame>, write: () => Result): Result {
    const outer = this.frame;
    this.frame = { ...outer, ...changes };
    try {
      return write();
    } finally {
      this.frame = outer;
    }
  }

  /** What `write` gives, and what happened on the way. */
  watch<Result>(write: () => Result): [Result, Traits] {
    const before = this.tally;
    return [write(), this.traitsSince(before)];
  }

  private get tally(): Tally {
    const { losses, reshapes, casts } = this;
    return { losses, reshapes, casts };
  }

  private traitsSince({ losses, reshapes, casts }: Tally): Traits {
    return {
      lossy: this.losses > losses,
      reshaping: this.reshapes > reshapes,
      casting: this.casts > casts,
    };
  }

  of(node: SchemaNode, key?: unknown): JSONSchema {
    const { frame, place } = this;
    if (key !== undefined) place.push(key);
    this.frame = { ...frame, given: givenAt(key, frame), asker: undefined };
    try {
      const schema = this.visit(node);
      // A user's node may change what it is handed, which a definition may have too.
      return frame.asker && !(frame.asker instanceof BuiltInNode) ? copy(schema) : schema;
    } finally {
      this.frame = frame;
      if (key !== undefined) place.pop();
    }
  }

  /** A heavy node is written out where it is first met, and referred to from then on. */
  protected visit(node: SchemaNode): JSONSchema {
    const entry = this.written.get(node);
    if (entry) return this.refer(entry);
    const tailored = this.frame.given && measureOf(node).converts;
    if (tailored || !isLarge(node) || structureOf(node).link) return this.write(node);
    return this.keep(node).schema!;
  }

  reference(node: SchemaNode, name?: string): JSONSchema {
    const { link, wraps, resolve } = structureOf(node);
    if (link)
      return this.under(scopeOf(node, this.frame), () => this.reference(wraps ?? resolve!(), name));
    const known = this.written.get(node);
    if (known) return this.refer(known, name);
    if (name === undefined)
      return isLarge(node) ? this.under({ given: undefined }, () => this.of(node)) : this.of(node);
    const entry = this.keep(node);
    // A light definition is compiled anew for each use, and its node may serve other templates.
    if (!isLarge(node)) this.written.delete(node);
    return this.definitions.refer(entry, name);
  }

  refuse(what: unknown, why?: string): JSONSchema {
    this.losses++;
    if (this.terms.lenient) return {};
    throw invalidTemplate(
      this.place,
      `JSON Schema cannot say ${print(what)}${why ? ` (${why})` : ''}; pass unrepresentable: 'any' to allow anything there`,
    );
  }

  protected write(node: SchemaNode): JSONSchema {
    if (!node.jsonSchema) return this.refuse(node);
    const outer = this.frame;
    this.frame = { ...outer, ...scopeOf(node, outer), asker: node };
    const schema = node.jsonSchema(this.writer);
    this.frame = outer;
    if (!isHash(schema)) {
      const problem = `the jsonSchema method of ${print(node)} gave ${print(schema)}, not a hash`;
      throw invalidTemplate(this.place, problem);
    }
    const lack = lackIn(schema, this.terms.dialect);
    return lack ? { ...this.refuse(node, lack), ...declaredKeysOf(schema) } : schema;
  }

  /** An entry for a node that is not finished, so that a recursive use has to assume the worst. */
  protected entryFor(node: SchemaNode): Entry {
    const { converts } = measureOf(node);
    return { traits: { lossy: !!this.terms.wary, reshaping: converts, casting: converts } };
  }

  /** A `$ref` to an entry, which counts as writing it again. */
  protected refer(entry: Entry, name?: string): JSONSchema {
    this.losses += +entry.traits.lossy;
    this.reshapes += +entry.traits.reshaping;
    this.casts += +entry.traits.casting;
    return this.definitions.refer(entry, name);
  }

  /** Whether a node is written here as it would be at the root. */
  protected isAsAtRoot(node: SchemaNode): boolean {
    const { io, generous, merging } = this.frame;
    return !mayConvert(node) || (io === this.terms.io && !generous && !merging);
  }

  private keep(node: SchemaNode): Entry {
    const entry = this.entryFor(node);
    this.written.set(node, entry);
    // Without `under` and `watch`, whose calls a deep template would have to find room for.
    const { frame, tally } = this;
    this.frame = { ...frame, given: undefined };
    entry.schema = this.write(node);
    entry.traits = this.traitsSince(tally);
    this.frame = frame;
    return entry;
  }

  private get written(): Map<SchemaNode, Entry> {
    const stance = stanceOf(this.frame);
    if (!this.entries.has(stance)) this.entries.set(stance, new Map());
    return this.entries.get(stance)!;
  }
}

/** What is left of a hash whose rules for other keys cannot be said. */
function declaredKeysOf({ type, properties, required }: JSONSchema): JSONSchema {
  if (type !== 'object') return {};
  const declared = { ...(!!properties && { properties }), ...(!!required && { required }) };
  return { type, ...declared, additionalProperties: {} };
}
