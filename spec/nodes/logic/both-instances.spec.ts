// What one part of a `Both` has declared for an instance must not outlive that visit.
import fc from 'fast-check';
import {
  Both,
  compile,
  Default,
  ExactlyOne,
  HashWith,
  INVALID,
  Not,
  Optional,
  Refine,
  Schema,
  SetOf,
  When,
} from '../../../lib';
import { runs } from '../../support/arbitraries';
import { among, tuple } from '../../support/cases';
import { outputOf } from '../../support/expectations';
import { OwnHash } from '../../support/own-nodes';

const STRIP = { extraKeys: 'strip' };

test('a later part reads a getter, though an earlier one has stripped a key', () => {
  class Order {
    id = 1;
    note = 'x';
    get total() {
      return 5;
    }
  }
  const withTotal = (total) => compile(Both({ id: Number }, { total }), STRIP);
  expect(withTotal(Number).parse(new Order())).toEqual({ id: 1, total: 5 });
  expect(withTotal(Default(Number, 0)).parse(new Order())).toEqual({ id: 1, total: 5 });
  expect(withTotal(Optional(String)).matches(new Order())).toBe(false);
});

class Account {
  #secret = 42;
  id = 1;
  name = 'Kit';
  token = 't';

  secret() {
    return this.#secret;
  }
}

const whole = { id: Number, name: String, token: String };
const brief = Both({ id: Number }, { name: String });
const failing = Both(whole, { role: 'owner' });

test.each([
  ['a failed alternative', [failing, brief]],
  ['a failed alternative within a part', Both([failing, { id: Number }], { name: String })],
  ['a branch of ExactlyOne', ExactlyOne(failing, brief)],
  ['a condition', When(Both(whole, whole), brief)],
  ['Not', Both(Not(failing), brief)],
])('%s does not keep a key from being stripped', (_name, template) => {
  expect(outputOf(template, new Account(), STRIP)).toEqual({ id: 1, name: 'Kit' });
});

test.each([
  ['two Boths', { own: Both(whole, whole), other: brief }],
  ['one Both', Both({ own: whole, other: { id: Number } }, { other: { name: String } })],
])('an instance in two places of %s is stripped for each', (_name, template) => {
  const account = new Account();
  const output = outputOf(template, { own: account, other: account }, STRIP);
  expect(output.own).toBe(account);
  expect(output.other).toStrictEqual({ id: 1, name: 'Kit' });
});

test('later parts see the class, the methods and the private fields of an unchanged instance', () => {
  const account = new Account();
  const checked = Refine(Both(Account, { id: Number }), (seen) => seen.secret() === 42);
  expect(outputOf(Both(whole, checked), account, STRIP)).toBe(account);
  const nested = Both({ list: [whole], set: SetOf(whole) }, { list: [Account], more: Number });
  const output = outputOf(nested, { list: [account], set: new Set([account]), more: 1 }, STRIP);
  expect(output.list[0]).toBe(account);
  expect(output.set.has(account)).toBe(true);
});

test('an instance that holds other instances is kept as a whole', () => {
  const team = Object.freeze(Object.assign(new (class Team {})(), { members: [new Account()] }));
  expect(outputOf(Both({ members: [whole] }, { members: [{ id: Number }] }), team, STRIP)).toBe(
    team,
  );
});

/** A hash of one key that knows nothing of `Both`. */
class OneKey extends Schema {
  constructor(
    readonly key,
    readonly node,
  ) {
    super();
  }

  compile(context) {
    return new OneKey(this.key, context.compile(this.node));
  }

  '~structure'() {
    return { fields: { keys: [this.key], nodes: [this.node], extraKeys: 'strip' } };
  }

  evaluate(value, walk) {
    const output = walk.evaluate(this.node, value[this.key], this.key);
    walk.strips += Object.keys(value).length - 1;
    return output === INVALID ? INVALID : { [this.key]: output };
  }
}

/** A hash that declares no fields, and takes part through the deprecated `walk.merger`. */
class Merging extends Schema {
  constructor(readonly key) {
    super();
  }

  '~structure'() {
    return { takes: () => true };
  }

  evaluate(value, walk) {
    const merge = walk.merger?.begin(value);
    const source = merge?.source ?? value;
    const kept = ([key]) => key === this.key || merge?.fateOf(key, 'strip') === 'allow';
    const output = Object.fromEntries(Object.entries(source).filter(kept));
    walk.strips += Object.keys(source).length - Object.keys(output).length;
    return merge ? merge.end([this.key], output, false) : output;
  }
}

test.each([
  ['declares its fields', (key) => new OneKey(key, Object)],
  ['uses walk.merger', (key) => new Merging(key)],
])("a user's hash that %s keeps the keys of the other parts", (_name, hashOf) => {
  for (const parts of [
    [hashOf('id'), { name: String }],
    [{ name: String }, hashOf('id')],
    [hashOf('id'), hashOf('name')],
  ]) {
    expect(outputOf(Both(...parts), new Account(), STRIP)).toEqual({ id: 1, name: 'Kit' });
  }
});

test('a random Both keeps just the keys that its matching parts declare', () => {
  const KEYS = ['id', 'name', 'token'];
  const hash = tuple(
    fc.subarray(KEYS),
    among((shape) => shape, OwnHash),
  ).map(([keys, make]) => ({
    template: make(Object.fromEntries(keys.map((key) => [key, whole[key]]))),
    keys,
  }));
  const casesUpTo = (depth) => {
    if (!depth) return hash;
    const child = casesUpTo(depth - 1);
    return fc.oneof(
      hash,
      tuple(child, child).map((parts) => ({
        template: Both(...parts.map(({ template }) => template)),
        keys: parts.flatMap(({ keys }) => keys),
      })),
      tuple(child, child).map(([lost, { template, keys }]) => ({
        template: [Both(lost.template, HashWith({ role: String })), template],
        keys,
      })),
    );
  };
  const values = among(new Account(), { ...new Account() });
  const property = fc.property(casesUpTo(3), casesUpTo(3), values, (first, second, value) => {
    const pair = { first: first.template, second: second.template };
    for (const template of [pair, Both(pair, { first: {}, second: {} })]) {
      const output = compile(template, STRIP).parse({ first: value, second: value });
      expect([output.first, output.second].map((each) => Object.keys(each).sort())).toEqual(
        [first, second].map(({ keys }) => KEYS.filter((key) => keys.includes(key))),
      );
    }
  });
  fc.assert(property, runs(300));
});
