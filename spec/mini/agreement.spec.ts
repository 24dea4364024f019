import * as mini from '../../lib/mini';
import { corners, decidedUnions, deepTemplates, everyPair } from './properties';

/** Both verdicts are common, and few cases escape the full comparison. */
function expectBalanced({ valid, invalid, whole, refused }) {
  expect(Math.min(valid, invalid)).toBeGreaterThan((valid + invalid) / 5);
  expect(whole + refused).toBeLessThan((valid + invalid) / 10);
}

describe('mini gives the verdict, the output and the mismatches of the main entry point', () => {
  test('for every helper inside every other', () => expectBalanced(everyPair(mini)));

  test('for deep templates', () => expectBalanced(deepTemplates(mini)));

  test('for unions that a tag or the kind of the value decides', () => {
    expectBalanced(decidedUnions(mini));
  });

  test('in rare corners', () => expectBalanced(corners(mini)));
});

test.each(
  Object.entries({
    'a verdict': { Maybe: (template) => mini.Optional(mini.Maybe(template)) },
    'an output': {
      Transform: (template, change) => mini.Transform(template, (value) => change(change(value))),
    },
    'the params of a mismatch': { Satisfying: (test) => mini.Satisfying(test) },
    'the place of a mismatch': {
      Refine: (template, rule, options) => mini.Refine(template, rule, { ...options, at: 'z' }),
    },
    'a message': {
      compile: (template, options) => mini.compile(template, { ...options, messages: undefined }),
    },
  }),
)('the comparison notices a fault in %s', (_, faulty) => {
  expect(() => deepTemplates({ ...mini, ...faulty })).toThrow('strictly equal');
});
