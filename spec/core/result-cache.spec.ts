// Small data never reaches the cache, so each test shows that large data gets the same answer.
import fc from 'fast-check';
import * as h from '../../lib';
import { picture } from '../support/agreement';
import { runs } from '../support/arbitraries';
import { among, tuple } from '../support/cases';
import { deepFreeze } from '../support/expectations';
import {
  bush,
  countingReplays,
  PlainTree,
  scaleInPlace,
  Tree,
  treeOf,
  withoutCache,
} from '../support/trees';

const scaled = (template) => h.Transform(template, scaleInPlace);
const rejected = (template) => h.Refine(template, () => false);

/** A user's node that changes its child's output. */
class Scaling extends h.Schema {
  constructor(readonly inner) {
    super();
  }

  compile(context) {
    return new Scaling(context.compile(this.inner));
  }

  evaluate(value, walk) {
    return scaleInPlace(walk.delegate(this.inner, value));
  }
}

/** The ways in which the user's code gets an output. */
const CHANGERS = Object.entries({
  'a Transform': scaled,
  'a later part of Both': (template) => h.Both(template, scaled(h.Anything)),
  'a rule': (template) => h.Refine(template, (output) => !!scaleInPlace(output)),
  'a predicate': (template) => h.Both(template, (output) => scaleInPlace(output)),
  "a user's node": (template) => new Scaling(template),
});

describe.each([3, 200])('with %i twigs', (count) => {
  const data = deepFreeze(treeOf([bush(count)]));
  const sizes = (tree) => [tree.size, tree.twigs[0].size, tree.twigs[0].twigs[0].size];

  describe.each(CHANGERS)('a change by %s', (_name, change) => {
    test.each([
      ['the next alternative', [rejected(change(Tree)), Tree]],
      ['the other branch of ExactlyOne', h.ExactlyOne(Tree, rejected(change(Tree)))],
      ['what follows a condition', h.When(change(Tree), Tree)],
      ['what follows Not', h.Both(h.Not(rejected(change(Tree))), Tree)],
    ])('does not reach %s', (_place, template) => {
      expect(sizes(h.compile(template).parse(data))).toEqual([1, 1, 1]);
    });

    test('does not reach an earlier alternative that is the best so far', () => {
      const union = [{ tree: Tree }, rejected({ tree: change(Tree) })];
      const output = h.compile(union, { extraKeys: 'strip' }).parse({ tree: data, more: 1 });
      expect(sizes(output.tree)).toEqual([1, 1, 1]);
    });

    test('does not reach the same value in another place', () => {
      const outputs = h.compile(h.Tuple([Tree, change(Tree), Tree])).parse([data, data, data]);
      expect(outputs.map((each) => sizes(each)[2])).toEqual([1, 10, 1]);
      const both = h.compile(change([Tree])).parse([data, data]);
      expect(both.map((each) => sizes(each)[2])).toEqual([10, 10]);
    });
  });

  test.each([PlainTree, h.Anything])('Both checks again what a Transform has changed', (inner) => {
    const spoil = h.Transform(inner, (tree) => ((tree.twigs[0].twigs[0].size = 'big'), tree));
    expect(h.compile(h.Both(PlainTree, spoil, PlainTree)).matches(treeOf([bush(count)]))).toBe(
      false,
    );
  });
});

describe('outputs that are built anew', () => {
  test('take polynomial time in alternatives that all change them', () => {
    let calls = 0;
    const count = (output) => (++calls > 50_000 ? output : scaleInPlace(output));
    const level = () =>
      h.Transform({ size: h.Default(Number, 0), next: h.Maybe(h.Lazy(() => chain)) }, count);
    const chain = [rejected(level()), rejected(level()), level()];
    const data = Array.from({ length: 60 }).reduce((next) => ({ size: 1, next }), null);
    const output = h.compile(chain).parse(deepFreeze(data));
    expect([output.size, output.next.size, output.next.next.size]).toEqual([10, 100, 1000]);
    expect(calls).toBeLessThan(50_000);
  });

  test('are shared after all where the data shares a part at each of 40 levels', () => {
    const data = Array.from({ length: 40 }).reduce((twig) => treeOf([twig, twig]), treeOf([]));
    expect(h.compile(h.Transform(Tree, (tree) => tree.twigs.length)).parse(data)).toBe(2);
  });

  test('take polynomial time for a single value that many lists could wrap', () => {
    const nested = Array.from({ length: 40 }).reduce((inner) => [[inner], [inner]], Number);
    expect(h.compile(nested, { cast: true }).parse('7').flat(40)).toEqual([7]);
  });
});

test('a random template gives the same answers with the cache as without', () => {
  class Node {
    constructor(tree) {
      Object.assign(this, tree);
    }
  }
  const either = h.Lazy(() => ambiguous);
  const ambiguous = [
    { size: h.Default(Number, 0), twigs: [either], colour: String },
    { size: h.Default(Number, 0), twigs: [either] },
  ];
  const twice = h.Lazy(() =>
    h.Both(h.HashWith({ twigs: [twice] }), { size: Number, twigs: [twice] }),
  );
  const changer = among(...CHANGERS.map(([, change]) => change));
  const templatesUpTo = (depth) => {
    const trees = among(Tree, Tree, PlainTree, either, twice);
    if (!depth) return trees;
    const child = templatesUpTo(depth - 1);
    return fc.oneof(
      trees,
      tuple(changer, child).map(([change, inner]) => change(inner)),
      tuple(child, child).map(([first, second]) => [rejected(first), second]),
      tuple(child, child).map((parts) => h.Both(...parts)),
      tuple(child, child).map((parts) => h.When(...parts)),
      tuple(child, child).map((parts) => h.Either(...parts)),
      child.map((inner) => ({ size: Number, twigs: [inner] })),
    );
  };
  const data = fc
    .record({
      size: among(1, 1, 1, '2', undefined),
      more: among({}, {}, { extra: 1 }),
      asInstance: fc.boolean(),
    })
    .map(({ size, more, asInstance }) => {
      const large = treeOf([...bush(40).twigs, { size, twigs: [], ...more }]);
      const shared = treeOf([asInstance ? new Node(large) : large]);
      return deepFreeze(treeOf([shared, shared]));
    });
  const options = fc.record({ cast: fc.boolean(), extraKeys: among('reject', 'strip') });

  const replays = { results: 0, winners: 0 };
  const property = fc.property(templatesUpTo(3), data, options, (template, value, given) => {
    const answer = () => {
      const { data, mismatches } = h.compile(template, given).safeParse(value);
      return picture([data, mismatches?.map(({ path, code }) => path + code)]);
    };
    expect(countingReplays(replays, answer)).toBe(withoutCache(answer));
  });
  fc.assert(property, runs(100));
  expect(Math.min(replays.results, replays.winners)).toBeGreaterThan(20);
});
