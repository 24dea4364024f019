// `pick` and `omit` of alternatives and of rules. shape-of.spec.ts has those of a single hash.
import * as h from '../../lib';
import { disguisesBut } from '../support/disguises';
import { accepts, outputOf, placesOf, printsAs, refuses, rejects } from '../support/expectations';

const cat = { id: Number, pet: 'cat', lives: Number };
const dog = { id: Number, pet: 'dog' };
const inOrder = ({ from, to }) => from < to;
const NEEDS = { needs: ['from', 'to'], at: 'to' };
const span = h.Refine({ id: Number, from: Number, to: Number }, inOrder, NEEDS);

describe.each(disguisesBut('behind Lazy', 'in Both'))('%s', (_name, disguise) => {
  test('each alternative loses the keys', () => {
    for (const pets of [disguise([cat, dog]), [disguise(cat), disguise(dog)]]) {
      for (const template of [h.omit(pets, 'id'), h.pick(pets, 'pet', 'lives')]) {
        accepts(template, [{ pet: 'dog' }, { pet: 'cat', lives: 9 }]);
        rejects(template, [{ id: 1, pet: 'dog' }, { pet: 'cat' }, { pet: 'dog', lives: 9 }]);
      }
    }
  });

  test('a rule is kept if its needs remain', () => {
    for (const template of [h.omit(disguise(span), 'id'), h.pick(disguise(span), 'from', 'to')]) {
      accepts(template, [{ from: 1, to: 2 }]);
      expect(placesOf(template, { from: 2, to: 1 })).toEqual(['/to refinement']);
    }
  });
});

test('the keys keep the options of Cast and compile', () => {
  for (const pets of [h.Cast([cat, span]), h.compile([cat, span], { cast: true })]) {
    expect(outputOf(h.omit(pets, 'id'), { from: '1', to: '2' })).toEqual({ from: 1, to: 2 });
  }
});

test('ExactlyOne, stacked rules and async rules stay what they are', async () => {
  printsAs(h.pick(h.ExactlyOne(cat, dog), 'pet'), 'ExactlyOne({ pet: "cat" }, { pet: "dog" })');
  const late = h.RefineAsync(span, async ({ from }) => from > 0, { needs: ['from'], at: 'from' });
  const { mismatches } = await h.compile(h.omit(late, 'id')).safeParseAsync({ from: 0, to: 0 });
  expect(mismatches.map(({ path }) => path)).toEqual(['/to', '/from']);
});

test.each([
  [
    'a key that a rule needs',
    () => h.omit(span, 'to'),
    /would be lost, as it needs \["from", "to"\]/,
  ],
  ['a rule without needs', () => h.omit(h.Refine(cat, inOrder), 'id'), /would be lost, unless/],
  ['a rule in an alternative', () => h.pick([cat, span], 'id'), /would be lost/],
  ['a key that no alternative has', () => h.omit([cat, dog], 'fins'), /"fins" is not among/],
  ['an alternative that is no hash', () => h.omit([cat, String], 'id'), /String is not a hash/],
  ['spreading alternatives', () => ({ ...h.omit([cat, dog], 'id') }), /was spread/],
  ['spreading a rule', () => ({ ...h.omit(span, 'id') }), /was spread/],
])('%s is refused', (_name, make, words) => refuses(make, words));

test('alternatives that contain themselves are refused', () => {
  const pets = [cat];
  pets.push(pets);
  refuses(() => h.omit(pets, 'id'), 'one of its own alternatives');
});
