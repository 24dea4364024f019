import * as z from 'zod';
import {
  ArrayOf,
  Both,
  Filled,
  Format,
  Integer,
  Lazy,
  Length,
  Maybe,
  MultipleOf,
  Not,
  ObjectWith,
  Optional,
  Range,
  Refine,
  Satisfying,
  Schema,
  Transform,
  Tuple,
  Value,
} from '../../lib';
import { en } from '../../lib/messages';
import { mismatchesOf } from '../support/expectations';

const factsOf = (template, value, options?) =>
  mismatchesOf(template, value, options).map(({ code, params }) => [code, params]);

const range = (min, max, excludeMin = false, excludeMax = false) => ({
  min,
  max,
  excludeMin,
  excludeMax,
});
const day = new Date('2024-01-31');
const nested = [Lazy(() => nested)];

class Plain extends Schema {
  check() {
    return false;
  }
}

const CASES = [
  ['type', Number, 'x', { type: 'Number' }],
  ['type', Integer, 1.5, { type: 'Integer' }],
  ['type', Date, 1, { type: 'Date' }],
  ['type', class Pet {}, 1, { type: 'Pet' }],
  ['type', { a: 1 }, 1, { type: 'Hash' }],
  ['type', [1], undefined, { type: 'Array' }],
  ['type', /a/, 1, { type: 'String' }],
  ['type', Format('email'), 1, { type: 'String' }],
  ['type', Range(1n, 2n), 1, { type: 'BigInt' }],
  ['type', MultipleOf(2), null, { type: 'Number' }],
  ['value', 'a', 'x', { values: ['a'] }],
  ['value', new Set([1, 2]), 3, { values: [1, 2] }],
  ['value', Value({ a: [1] }), 3, { values: [{ a: [1] }] }],
  ['pattern', /^a+$/, 'x', { pattern: '^a+$' }],
  ['range', Range(18, 120), 7, range(18, 120)],
  ['range', Range(0, null, { excludeMin: true }), 0, range(0, null, true)],
  ['range', Range(-Infinity, 1, { excludeMax: true }), 1, range(null, 1, false, true)],
  ['range', Range(day, null), new Date(0), range(day, null)],
  ['range', Range(1n, 2n), 3n, range(1n, 2n)],
  ['length', Length(2), 'x', { min: 2, max: null, unit: 'characters' }],
  ['length', Length(1, 2), [], { min: 1, max: 2, unit: 'items' }],
  ['length', Length(1), {}, { min: 1, max: null, unit: 'keys' }],
  ['length', ArrayOf(1, { min: 1 }), [], { min: 1, max: null, unit: 'items' }],
  ['length', ArrayOf(1, { max: 1 }), [1, 1], { min: null, max: 1, unit: 'items' }],
  ['length', Tuple([1, 2]), [1], { min: 2, max: 2, unit: 'items' }],
  ['multiple_of', MultipleOf(0.5), 0.7, { divisor: 0.5 }],
  ['format', Format('email'), 'x', { format: 'email' }],
  ['unfilled', Filled, null, {}],
  ['keys', { a: Number }, { x: 1 }, { missing: ['Number'] }],
  ['members', ObjectWith('then'), {}, { members: ['then'] }],
  ['unique', ArrayOf(1, { unique: true }), [1, 1], {}],
  ['contains', ArrayOf(Number, { contains: 1 }), [2], {}],
  ['alternatives', ['a', ['b', null]], 'x', { values: ['a', 'b', null] }],
  ['alternatives', [{ tag: 'a' }, { tag: 'b' }], { tag: 'x' }, { values: ['a', 'b'] }],
  ['alternatives', ['a', Number], 'x', {}],
  ['not', Not(1), 1, {}],
  ['predicate', () => false, 1, {}],
  ['predicate', Satisfying(() => false, 'even'), 1, { description: 'even' }],
  ['transform', Transform(String, JSON.parse), 'x', {}],
  ['refinement', Refine(Number, () => false), 1, {}],
  ['foreign', z.string(), 1, {}],
  ['custom', new Plain(), 1, {}],
  ['too_deep', nested, [[[[[]]]]], { maxDepth: 3 }],
];

describe('params', () => {
  describe.each([{}, { cast: true }, { showValues: false }])('under %j', (options) => {
    it.each(CASES)('of %s, case %#', (code, template, value, params) => {
      expect(factsOf(template, value, { maxDepth: 3, ...options })).toEqual([[code, params]]);
    });
  });

  it('are specified here for every code but those of single keys', () => {
    const others = Object.keys(en).filter((code) => !CASES.some(([known]) => known === code));
    expect(others).toEqual(['missing_key', 'extra_key', 'ambiguous_key']);
  });

  it.each([
    ['type', Range(1, 2), 'x', { type: 'Number' }],
    ['type', Integer, '1.5', { type: 'Integer' }],
    ['type', Maybe(Boolean), 'x', { type: 'Boolean' }],
    ['type', Range(day, null), 'x', { type: 'Date' }],
    ['range', Optional(Range(18, 120)), '7', range(18, 120)],
    ['range', Both(Integer, Range(1, null)), '0', range(1, null)],
    ['range', Range(day, null), '2000-01-01', range(day, null)],
    ['multiple_of', MultipleOf(5), '7', { divisor: 5 }],
    ['value', 1, '2', { values: [1] }],
    ['value', true, 'false', { values: [true] }],
    ['value', new Set([1, 2]), '3', { values: [1, 2] }],
    ['alternatives', [1, 2], '3', { values: [1, 2] }],
    ['length', ArrayOf(Number, { min: 2 }), '1', { min: 2, max: null, unit: 'items' }],
  ])('of %s are those of what text is read as, case %#', (code, template, text, params) => {
    expect(factsOf(template, text, { cast: true })).toEqual([[code, params]]);
  });

  it('come from a custom node type', () => {
    class Divisible extends Plain {
      mismatchCode = () => 'divisible';
      mismatchParams = () => ({ by: 3 });
    }
    expect(factsOf(new Divisible(), 1)).toEqual([['divisible', { by: 3 }]]);
  });
});
