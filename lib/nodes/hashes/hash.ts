import { INVALID } from '../../core/invalid';
import type { JSONSchema, JSONWriter } from '../../core/json-writer';
import { measure, type Measure } from '../../core/measure';
import type { KeyTracker } from '../../core/modes';
import { BuiltInNode } from '../../core/node';
import type { EmitExplanation } from '../../core/part-checker';
import type { CodeWriter, ExampleMaker, Exits } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import { ABSENT } from '../../values/keys';
import type { Hash } from '../../values/kinds';
import { failKind } from '../kit/kind';
import { collectsOutputs } from '../kit/output';
import { matchesAsLeaf } from '../scalars/type';
import { HashCode, WIDE } from './hash-code';
import { HashVisit } from './hash-visit';
import type { HashPlan } from './plan';

/** A hash, or a Map, with declared keys. */
export class HashSchema extends BuiltInNode {
  private readonly simple: boolean;

  constructor(readonly plan: HashPlan) {
    super(measureHash(plan));
    this.simple = plan.simple;
  }

  override '~structure'(): Structure {
    const { table, fields } = this.plan;
    return { takes: (value) => table.takes(value), fields };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!this.plan.table.takes(value)) return failKind(this, this.plan.table.kind, value, walk);
    walk.enter(value);
    if (walk.strippedKeys) return this.evaluateTracked(value, walk.strippedKeys, walk);
    const building = collectsOutputs(this['~measure'], walk);
    // The two shortcuts give the same results as a `HashVisit`, and are only for speed.
    if (this.simple && !building && !walk.explaining) {
      return this.matches(value, walk) ? value : INVALID;
    }
    const explained = walk.explaining && walk.partChecker?.explainParts(this, value, walk);
    return explained || new HashVisit(this, this.plan, value, walk, building).run();
  }

  /** Within a `Both` whose parts strip keys. */
  private evaluateTracked(value: Hash, tracker: KeyTracker, walk: Walk): unknown {
    return tracker.evaluateHash(this, value, walk, (input) =>
      new HashVisit(this, this.plan, input as Hash, walk, true).run(),
    );
  }

  /** The verdict on a simple hash. It allocates nothing. */
  private matches(value: Hash, walk: Walk): boolean {
    const { table, nodes, extraKeys } = this.plan;
    const { keys } = table;
    let index = 0;
    let undeclared = 0;
    // While the data follows the template's order, one loop finds both its keys and its values.
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue;
      if (key === keys[index]) {
        const node = nodes[index++];
        const item = value[key];
        if (!matchesAsLeaf(node, item) && walk.evaluate(node, item, key) === INVALID) return false;
      } else if (table.indexOf(key) < 0) undeclared++;
    }
    walk.steps += index;
    for (; index < keys.length; index++) {
      if (!this.matchesField(index, value, walk)) return false;
    }
    if (extraKeys === 'strip') walk.strips += undeclared;
    return extraKeys !== 'reject' || undeclared === 0;
  }

  private matchesField(index: number, value: Hash, walk: Walk): boolean {
    const { plan } = this;
    const key = plan.table.keys[index] as PropertyKey;
    const optional = plan.acceptsAbsence(index);
    const item = optional ? value[key] : plan.table.read(value, key);
    if (optional && item === undefined) return true;
    if (item === ABSENT && plan.isRequired(index)) return false;
    return walk.evaluate(plan.nodes[index], item === ABSENT ? undefined : item, key) !== INVALID;
  }

  /** For generated code: explains a field that fails, or returns true if its key is missing. */
  explainField(index: number, item: unknown, value: Hash, walk: Walk): boolean {
    const { plan } = this;
    const key = plan.table.keys[index];
    const found = item === undefined ? plan.table.read(value, key) : item;
    if (plan.isMissing(index, found, walk)) return true;
    if (walk.explaining) walk.partChecker!.evaluateFailing(plan.nodes[index], item, key, walk);
    return false;
  }

  /** The literal that it was compiled from, with nodes for templates. */
  get shape(): object {
    const { table, names, nodes } = this.plan;
    return table.assemble(names.map((name, index) => [name, nodes[index]]));
  }

  override '~expression'(): unknown {
    return this.shape;
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const { table, reserved } = this.plan;
    // Generated code handles no Map, and cannot tell whether a key's spelling has changed.
    const interpreted = table.kind === 'Map' || (code.preserving && (!table.direct || reserved));
    if (interpreted) return code.callOut(this, value, output);
    const statements = (exits: Exits): string => new HashCode(this, this.plan, code, exits).write();
    return code.routine(this, value, statements, output);
  }

  override get emitExplanation(): EmitExplanation | undefined {
    if (!this.simple || this.plan.nodes.length > WIDE) return undefined;
    return (code, parts) => {
      const exits = { ...code.exits(false), reject: parts.decline };
      return new HashCode(this, this.plan, code, exits).explanation(parts);
    };
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    const { table, fields } = this.plan;
    return table.kind === 'Hash' ? json.hash(fields) : json.refuse(this);
  }

  override example(make: ExampleMaker): unknown {
    return this.plan.table.assemble(make.entries(this.plan.fields));
  }
}

function measureHash({ nodes, undeclaredRules, extraKeys, reserved, table }: HashPlan): Measure {
  const strips = extraKeys === 'strip' && !undeclaredRules?.coversAllKeys;
  const converts = strips || reserved !== undefined || table.respells;
  return undeclaredRules
    ? measure([...nodes, ...undeclaredRules.children], converts, undeclaredRules.asked)
    : measure(nodes, converts);
}
