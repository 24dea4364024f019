import * as first from '../../lib';
import { accepts, outputOf, refuses, rejects } from '../support/expectations';

let second;
jest.isolateModules(() => {
  second = jest.requireActual('../../lib');
});

const { compile, Default, Describe, HashPermitting, Lazy, Maybe, Refine } = second;
const tree = { n: Default(Number, 1), name: String, next: Maybe(Lazy(() => tree)) };

test('the copies share no class', () => {
  expect(compile(1)).not.toBeInstanceOf(first.Schema);
});

test.each([
  ['helpers', second.Cast(Describe(tree, {}))],
  ['a compiled schema', compile(tree, { cast: true })],
  ['a shape', second.shapeOf(compile(tree, { cast: true }))],
])("another copy's %s can be taken apart, extended and patched", (_, template) => {
  expect(outputOf(first.pick(template, 'n'), { n: '2' })).toEqual({ n: 2 });
  expect(outputOf(first.omit(template, 'name', 'next'), {})).toEqual({ n: 1 });
  accepts(first.HashOf({ a: 1 }, { extends: [template] }), [{ a: 1, name: '', next: null }]);
  const patch = first.Patch(template);
  expect(outputOf(patch, { next: { next: { n: '2' } } })).toStrictEqual({
    next: { next: { n: 2 } },
  });
  rejects(patch, [{ next: { name: 1 } }]);
});

test("another copy's optional keys and rules are known", () => {
  accepts(first.shapeOf(compile(HashPermitting({ a: 1 }))), [{}]);
  refuses(() => first.shapeOf(Refine(tree, () => true)), 'would be lost');
  refuses(() => first.Patch(compile(Refine(tree, () => true))), 'around a Refine');
});
