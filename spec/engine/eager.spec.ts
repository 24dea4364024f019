import * as h from '../../lib';
import { attemptsToGenerate } from '../support/attempts';
import { expectFallback, generated, verdicts } from '../support/engine';
import { refuses } from '../support/expectations';

const EAGER = { generateCode: 'eager' } as const;

// In the interpreted project, no generated code may give a verdict.
if (generated) {
  test('all code is generated within compile', () => {
    const schema = h.compile({ a: h.Default(Number, 1), b: [{ c: String }] }, EAGER);
    const tries = attemptsToGenerate(() => {
      expect(schema.matches({ b: [] })).toBe(true);
      expect(schema.parse({ b: [] })).toEqual({ a: 1, b: [] });
      expect(schema.compare({ b: [{ c: 1 }] }).mismatches[0].path).toBe('/b/0/c');
    });
    expect(tries).toBe(0);
    expect(verdicts).toEqual({ generated: 3, interpreted: 0 });
  });

  test('a Lazy is not called early, and what lies behind it is interpreted', () => {
    const tree = h.compile({ next: h.Maybe(h.Lazy(() => tree)) }, EAGER);
    const tries = attemptsToGenerate(() => {
      for (let round = 0; round < 9; round++)
        expect(tree.matches({ next: { next: null } })).toBe(true);
      expect(tree.matches({ next: { next: 1 } })).toBe(false);
    });
    expect(tries).toBe(0);
    expect(verdicts.generated).toBe(10);
  });
}

test('where generating is forbidden, it tries once and falls back in silence', () => {
  expectFallback();
  const tries = attemptsToGenerate(() => {
    const schema = h.compile({ a: h.Default(Number, 1) }, EAGER);
    expect([schema.parse({}), schema.matches({ a: '' })]).toEqual([{ a: 1 }, false]);
  });
  expect(tries).toBe(1);
});

test('other words are refused', () => {
  refuses(() => Number, /generateCode must be one of/, { generateCode: 'lazy' });
});
