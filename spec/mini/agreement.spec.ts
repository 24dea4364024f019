import * as mini from '../../lib/mini';
import { decidedUnions, deepTemplates, everyPair } from './properties';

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
});
