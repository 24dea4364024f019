import { measureOf } from '../../core/measure';
import { BuiltInNode, type Presence, type SchemaNode } from '../../core/node';
import type { CodeWriter, CompileContext, ExtraKeys, ExtraKeyPolicy } from '../../core/protocol';
import { presenceOf, structureOf, type Fields, type Layout } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { print } from '../../print/print';
import { ABSENT, isUniversal } from '../../values/keys';
import { isBlank } from '../../values/text';
import { isLeftBlank } from '../kit/blank';
import { KeyTable } from './key-table';
import { LooseKeyTable, MapKeyTable } from './loose-key-table';

/** What `HashOf` and `Dictionary` allow and require beyond the declared keys. */
export interface UndeclaredKeyRules {
  /** The nodes for the values of undeclared keys. */
  readonly children: readonly SchemaNode[];
  /** The nodes for their names. */
  readonly asked: readonly SchemaNode[];
  /** Whether every undeclared key has a node. */
  readonly coversAllKeys: boolean;
  nodeFor(key: unknown): SchemaNode | undefined;
  /** Checks the names of the undeclared keys, and the dependencies. */
  checkKeys(plan: HashPlan, value: object, layout: Layout, walk: Walk): KeyErrors;
  /** Writes the branches that check the value `x` of an undeclared key `k`. */
  emitBranches(code: CodeWriter, take: (node: SchemaNode) => string, otherwise: string): string;
  /** Writes the statements that hand a hash `v` to the interpreter, if generated code cannot check it. */
  emitFallback(code: CodeWriter, eachUndeclared: EachKey, fallBack: () => string): string;
  /** Writes the statements that do what `checkKeys` does. */
  emitKeyChecks(code: CodeWriter, plan: HashPlan, eachUndeclared: EachKey, reject: string): string;
}

/** Writes a loop that runs a statement for each undeclared key `k`. */
export type EachKey = (statement: string) => string;

export interface KeyErrors {
  readonly missing: readonly unknown[];
  readonly extra: readonly unknown[];
  readonly note: string;
}

export interface PlanOptions {
  /** In place of the `extraKeys` option. */
  readonly extraKeys?: ExtraKeys;
  readonly undeclaredRules?: UndeclaredKeyRules;
  /** The value is a Map, and so is the output. */
  readonly map?: boolean;
}

/**
 * What both engines need to know of a hash's keys. A key has a name, which it has in the template
 * and in the output. The input has it under the same key, unless it is `Renamed`.
 */
export class HashPlan {
  readonly table: KeyTable;
  readonly extraKeys: ExtraKeys;
  readonly undeclaredRules: UndeclaredKeyRules | undefined;
  /** If a key is renamed: the output's names, which no undeclared key may have, and what happens then. */
  readonly reserved: { readonly names: KeyTable; readonly policy: ExtraKeys } | undefined;
  private presences: Presence[] | undefined = undefined;
  private acceptingAbsence: boolean[] | undefined = undefined;

  /** `names` are the template's keys, which are the output's. */
  constructor(
    readonly names: readonly unknown[],
    readonly nodes: readonly SchemaNode[],
    context: CompileContext,
    options?: PlanOptions,
  ) {
    const { extraKeys } = context.options;
    const keys = inputKeysOf(names, nodes, context);
    this.table = tableFor(keys, context, options);
    this.extraKeys = options?.extraKeys ?? extraKeys;
    this.undeclaredRules = options?.undeclaredRules;
    this.reserved =
      keys === names
        ? undefined
        : {
            names: tableFor(names, context, options),
            policy: extraKeys === 'strip' ? 'strip' : 'reject',
          };
  }

  /** Whether its keys are read as `value[key]`, and `extraKeys` alone decides on all others. */
  get simple(): boolean {
    return this.table.direct && !this.undeclaredRules && !this.reserved;
  }

  /** Computed on first use, since a recursive child cannot tell while it is being compiled. */
  isRequired(index: number): boolean {
    const presences = (this.presences ??= []);
    return (presences[index] ??= presenceOf(this.nodes[index])) === 'required';
  }

  /** Whether a required key is absent, or is a blank that a cast cannot read. */
  isMissing(index: number, found: unknown, walk: Walk): boolean {
    if (found === ABSENT) return this.isRequired(index);
    return isBlank(found) && this.isRequired(index) && isLeftBlank(this.nodes[index], found, walk);
  }

  /** Whether a key is sure to match where it is absent, so that its node need not be run. */
  acceptsAbsence(index: number): boolean {
    const acceptingAbsence = (this.acceptingAbsence ??= []);
    return (acceptingAbsence[index] ??= isBuiltInOptional(
      this.nodes[index],
      this.table.keys[index],
    ));
  }

  /** Whether an undeclared key has the name that the output gives to a renamed one. */
  isReserved(undeclared: unknown): boolean {
    return this.reserved !== undefined && this.reserved.names.indexOf(undeclared) >= 0;
  }

  policyFor(undeclared: unknown): ExtraKeyPolicy {
    if (this.isReserved(undeclared)) return this.reserved!.policy;
    return this.undeclaredRules?.nodeFor(undeclared) ?? this.extraKeys;
  }

  get fields(): Fields {
    const { table, nodes, extraKeys, undeclaredRules } = this;
    return {
      keys: table.keys,
      nodes,
      extraKeys,
      names: this.reserved && this.names,
      isReserved: this.reserved && ((key) => this.isReserved(key)),
      layoutOf: table.direct ? undefined : (value) => table.layoutOf(value),
      nodeFor: undeclaredRules && ((key) => undeclaredRules.nodeFor(key)),
    };
  }
}

function isBuiltInOptional(node: SchemaNode, key: unknown): boolean {
  return (
    node instanceof BuiltInNode && structureOf(node).presence === 'optional' && !isUniversal(key)
  );
}

function tableFor(
  keys: readonly unknown[],
  context: CompileContext,
  options?: PlanOptions,
): KeyTable {
  if (options?.map) return new MapKeyTable(keys, context);
  return context.options.indifferentAccess ? new LooseKeyTable(keys, context) : new KeyTable(keys);
}

/** The keys to read from the input. It returns `names` itself if no key is renamed. */
function inputKeysOf(
  names: readonly unknown[],
  nodes: readonly SchemaNode[],
  context: CompileContext,
): readonly unknown[] {
  let renames = false;
  for (let index = 0; index < nodes.length; index++) {
    renames ||= measureOf(nodes[index]).inputKey !== undefined;
  }
  if (!renames) return names;
  const keys = names.map((name, index) => measureOf(nodes[index]).inputKey ?? name);
  if (new Set(keys).size === keys.length) return keys;
  const twice = keys.find((key, index) => keys.indexOf(key) < index);
  return context.fail(`two keys read the input's ${print(twice)}; keep one`);
}
