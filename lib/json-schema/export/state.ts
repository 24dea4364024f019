import { errorWithAdvice, invalidTemplate } from '../../core/errors';
import { isLarge, mayConvert, measureOf } from '../../core/measure';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { JSONSchema, JSONWriter } from '../../core/protocol';
import { structureOf } from '../../core/structure';
import { print } from '../../print/print';
import { getOrCreate } from '../../values/collections';
import { copy } from '../../values/copy';
import { isHash } from '../../values/kinds';
import { cacheKeyOf, knownAt, scopeOf, type WriteContext } from './context';
import { Definitions, type Definition } from './definitions';
import { problemIn, type Dialect } from './dialects';

export interface ExportSettings {
  readonly io: 'input' | 'output';
  readonly dialect: Dialect;
  /** What cannot be expressed becomes `{}`. */
  readonly lenient: boolean;
  /** Whether a recursive part is assumed to be lossy until it is finished. */
  readonly assumeLossy?: boolean;
}

/** What happened while something was written. */
export interface Effects {
  readonly lossy: boolean;
  readonly reshaping: boolean;
  readonly casting: boolean;
}

type Counters = Pick<ExportState, 'losses' | 'reshapes' | 'casts'>;

/** A node that has been written, or is being written. */
export interface NodeDefinition extends Definition {
  effects: Effects;
}

/** The state of one export: where it is in the template, and what it has written so far. */
export abstract class ExportState {
  losses = 0;
  reshapes = 0;
  /** Counts the parts so far that cast text to another type. */
  casts = 0;
  context: WriteContext;
  readonly definitions: Definitions;
  protected readonly place: unknown[] = [];
  private readonly cache = new Map<string, Map<SchemaNode, NodeDefinition>>();

  constructor(readonly settings: ExportSettings) {
    const { io, dialect } = settings;
    this.context = {
      io,
      allCastInputs: false,
      merging: false,
      extraKeys: 'reject',
      cast: false,
      scoped: false,
    };
    this.definitions = new Definitions(dialect.references);
  }

  /** The writer that is passed to each node's `jsonSchema`. */
  protected abstract get writer(): JSONWriter;

  get io(): 'input' | 'output' {
    return this.context.io;
  }

  under<Result>(changes: Partial<WriteContext>, write: () => Result): Result {
    const outer = this.context;
    this.context = { ...outer, ...changes };
    try {
      return write();
    } finally {
      this.context = outer;
    }
  }

  /** The result of `write`, and whether it lost, reshaped or cast anything. */
  track<Result>(write: () => Result): [Result, Effects] {
    const before = this.counters;
    return [write(), this.effectsSince(before)];
  }

  private get counters(): Counters {
    const { losses, reshapes, casts } = this;
    return { losses, reshapes, casts };
  }

  private effectsSince({ losses, reshapes, casts }: Counters): Effects {
    return {
      lossy: this.losses > losses,
      reshaping: this.reshapes > reshapes,
      casting: this.casts > casts,
    };
  }

  of(node: SchemaNode, key?: unknown): JSONSchema {
    const { context, place } = this;
    if (key !== undefined) place.push(key);
    this.context = { ...context, known: knownAt(key, context), parent: undefined };
    try {
      const schema = this.visit(node);
      // A user's node may mutate the schema that it gets, which a definition may share.
      return context.parent && !(context.parent instanceof BuiltInNode) ? copy(schema) : schema;
    } finally {
      this.context = context;
      if (key !== undefined) place.pop();
    }
  }

  /** A large node is inlined where it is first met, and referred to from then on. */
  protected visit(node: SchemaNode): JSONSchema {
    const definition = this.written.get(node);
    if (definition) return this.refer(definition);
    const dependsOnKnown = this.context.known && measureOf(node).converts;
    if (dependsOnKnown || !isLarge(node) || structureOf(node).link) return this.write(node);
    return this.writeAndCache(node).schema!;
  }

  reference(node: SchemaNode, name?: string): JSONSchema {
    const { link, wraps, resolve } = structureOf(node);
    if (link)
      return this.under(scopeOf(node, this.context), () =>
        this.reference(wraps ?? resolve!(), name),
      );
    const known = this.written.get(node);
    if (known) return this.refer(known, name);
    if (name === undefined)
      return isLarge(node) ? this.under({ known: undefined }, () => this.of(node)) : this.of(node);
    const definition = this.writeAndCache(node);
    // A small definition is compiled again for each use, and its node may serve other templates.
    if (!isLarge(node)) this.written.delete(node);
    return this.definitions.refer(definition, name);
  }

  refuse(what: unknown, why?: string): JSONSchema {
    this.losses++;
    if (this.settings.lenient) return {};
    const problem = `JSON Schema cannot say ${print(what)}${why ? ` (${why})` : ''}`;
    throw errorWithAdvice(invalidTemplate(this.place, problem).message, {
      code: 'unrepresentable',
      fix: "pass unrepresentable: 'any' to allow anything there",
    });
  }

  protected write(node: SchemaNode): JSONSchema {
    if (!node.jsonSchema) return this.refuse(node);
    const outer = this.context;
    this.context = { ...outer, ...scopeOf(node, outer), parent: node };
    const schema = node.jsonSchema(this.writer);
    this.context = outer;
    if (!isHash(schema)) {
      const problem = `the jsonSchema method of ${print(node)} gave ${print(schema)}, not a hash`;
      throw invalidTemplate(this.place, problem);
    }
    const reason = problemIn(schema, this.settings.dialect);
    return reason ? { ...this.refuse(node, reason), ...declaredKeysOf(schema) } : schema;
  }

  /** The definition of an unfinished node, for which a recursive use has to assume the worst. */
  protected pendingDefinition(node: SchemaNode): NodeDefinition {
    const { converts } = measureOf(node);
    return {
      effects: { lossy: !!this.settings.assumeLossy, reshaping: converts, casting: converts },
    };
  }

  /** A `$ref` to a definition, whose effects count as if it were written again. */
  protected refer(definition: NodeDefinition, name?: string): JSONSchema {
    this.losses += +definition.effects.lossy;
    this.reshapes += +definition.effects.reshaping;
    this.casts += +definition.effects.casting;
    return this.definitions.refer(definition, name);
  }

  /** Whether a node is written here as it would be at the root. */
  protected isAsAtRoot(node: SchemaNode): boolean {
    const { io, allCastInputs, merging } = this.context;
    return !mayConvert(node) || (io === this.settings.io && !allCastInputs && !merging);
  }

  private writeAndCache(node: SchemaNode): NodeDefinition {
    const definition = this.pendingDefinition(node);
    this.written.set(node, definition);
    // Avoids `under` and `track`, whose calls would use up the stack in a deep template.
    const { context, counters } = this;
    this.context = { ...context, known: undefined };
    definition.schema = this.write(node);
    definition.effects = this.effectsSince(counters);
    this.context = context;
    return definition;
  }

  private get written(): Map<SchemaNode, NodeDefinition> {
    return getOrCreate(this.cache, cacheKeyOf(this.context), () => new Map());
  }
}

/** What is left of a hash whose rules for undeclared keys cannot be expressed. */
function declaredKeysOf({ type, properties, required }: JSONSchema): JSONSchema {
  if (type !== 'object') return {};
  const declared = { ...(!!properties && { properties }), ...(!!required && { required }) };
  return { type, ...declared, additionalProperties: {} };
}
