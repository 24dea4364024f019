import { INVALID } from '../../core/invalid';
import { mayConvert, measure } from '../../core/measure';
import type { Problem } from '../../core/mismatch';
import { BUILDING, isQueue, type AsyncRuleQueue } from '../../core/modes';
import { BuiltInNode, type SchemaNode } from '../../core/node';
import type { CodeWriter, ExampleMaker, Exits, JSONSchema, JSONWriter } from '../../core/protocol';
import type { Structure } from '../../core/structure';
import type { Walk } from '../../core/walk';
import type { Infer, InferInput, RequiredNode, Template } from '../../types/infer';
import type { WaitsOf } from '../../types/waits';
import { isMap } from '../../values/kinds';
import { defineHelper } from '../kit/define-helper';
import { helper, helperCall } from '../kit/helper';
import { failKind } from '../kit/kind';
import { alwaysCopies, collectsOutputs } from '../kit/output';
import { Wrapper } from '../kit/wrapper';

/** Builds its output even if only a verdict is needed. */
class Converting extends Wrapper {
  override evaluate(value: unknown, walk: Walk): unknown {
    return walk.delegate(this.inner, value, BUILDING);
  }
}

/** A Map. Two keys that become equal are a mismatch, since one of their values would be lost. */
class MapSchema extends BuiltInNode {
  /** The node that the keys go through, where they can change and so can collide. */
  private readonly converting: SchemaNode | undefined;

  constructor(
    private readonly keys: SchemaNode,
    private readonly values: SchemaNode,
  ) {
    super(measure([keys, values]));
    this.converting = mayConvert(keys) ? new Converting(keys) : undefined;
  }

  override '~structure'(): Structure {
    return { takes: isMap };
  }

  override evaluate(value: unknown, walk: Walk): unknown {
    if (!isMap(value)) return failKind(this, 'Map', value, walk);
    walk.enter(value);
    const building = collectsOutputs(this['~measure'], walk);
    const output = building || this.converting ? new Map() : undefined;
    let changed = alwaysCopies(this['~measure'], walk);
    let valid = true;
    for (const [key, item] of value) {
      const name = this.evaluateKey(key, output, walk);
      if (name === INVALID && !walk.explaining) return INVALID;
      const result = walk.evaluate(this.values, item, key);
      valid &&= name !== INVALID && result !== INVALID;
      if (!valid && !walk.explaining) return INVALID;
      changed ||= !Object.is(name, key) || !Object.is(result, item);
      output?.set(name, result);
    }
    if (!valid) return INVALID;
    return building && changed ? output : value;
  }

  private evaluateKey(
    key: unknown,
    earlier: Map<unknown, unknown> | undefined,
    walk: Walk,
  ): unknown {
    const { asyncRules } = walk;
    if (isQueue(asyncRules)) walk.asyncRules = queueForKeys(asyncRules);
    const name = walk.evaluate(this.converting ?? this.keys, key, key);
    walk.asyncRules = asyncRules;
    if (name === INVALID || !earlier?.has(name)) return name;
    const claim = 'to be a key of its own, but once converted it equals an earlier one';
    const problem: Problem = { code: 'unique', at: [key], claim };
    return walk.fail(this, key, problem);
  }

  override '~expression'(): unknown {
    return helperCall('MapOf', this.keys, this.values);
  }

  override emit(code: CodeWriter, value: string, output?: string): string {
    const statements = (exits: Exits): string =>
      `if(!${code.constant(isMap)}(v))${exits.reject}${code.enter}${this.emitEntries(code, exits)}`;
    return code.routine(this, value, statements, output);
  }

  private emitEntries(code: CodeWriter, exits: Exits): string {
    const key = code.evaluate(this.keys, 'k');
    const item = exits.building
      ? code.evaluate(this.values, 'x')
      : { test: code.check(this.values, 'x'), result: 'x' };
    if (!exits.building && !code.canConvert(this.keys))
      return `for(const[k,x]of v)if(!${key.test}||!${item.test})${exits.reject}`;
    const same = code.constant(Object.is);
    return [
      `const o=new ${code.constant(Map)};`,
      `let changed=${this['~measure'].converts && !code.preserving};`,
      `for(const[k,x]of v){if(!${key.test}||o.has(${key.result})||!${item.test})${exits.reject}`,
      `o.set(${key.result},${item.result});`,
      `changed||=!${same}(k,${key.result})||!${same}(x,${item.result})}`,
      exits.accept('changed?o:v'),
    ].join('');
  }

  override jsonSchema(json: JSONWriter): JSONSchema {
    return json.refuse(this, 'JSON has no Maps; Dictionary(V, { keys: K }) is the nearest');
  }

  override example(make: ExampleMaker): unknown {
    const entries = make
      .ofAny([this.keys])
      .flatMap((key) => make.ofAny([this.values], key).map((item) => [key, item] as const));
    return new Map(entries);
  }
}

const rulesForKeys = /* @__PURE__ */ new WeakMap<object, object>();

/** A key has the same location as its value, but a rule on both is to run for each. */
function queueForKeys(queue: AsyncRuleQueue): AsyncRuleQueue {
  return {
    add(call, site) {
      if (!rulesForKeys.has(call.rule)) rulesForKeys.set(call.rule, {});
      queue.add({ ...call, rule: rulesForKeys.get(call.rule)! }, site);
    },
  };
}

/**
 * Matches a Map of any size, with one template for its keys and one for its values.
 * @example compile(MapOf(String, Number)).matches(new Map([['tea', 2]])); // => true
 */
function mapOfHelper<const K extends Template, const V extends Template>(
  keys: K,
  values: V,
): RequiredNode<Map<Infer<K>, Infer<V>>, Map<InferInput<K>, InferInput<V>>, WaitsOf<K | V>> {
  return helper(helperCall('MapOf', keys, values), (context) => {
    return new MapSchema(context.compile(keys, 'keys'), context.compile(values, '*'));
  });
}

export const MapOf = /* @__PURE__ */ defineHelper('MapOf', 2, mapOfHelper);
