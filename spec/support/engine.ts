// Pins a spec to the project's engine, and fails it where the other one did the work.
import { CODE_FORBIDDEN } from '../../lib/core/errors';
import { Checker } from '../../lib/engine/checker';

jest.mock('../../lib/engine/threshold', () => ({
  STEPS_BEFORE_GENERATING: globalThis.ENGINE === 'generated' ? 0 : Infinity,
}));

export const generated = globalThis.ENGINE === 'generated';

/** The verdicts and outputs that each engine has given in the spec in hand. */
export const verdicts = { generated: 0, interpreted: 0 };

/** What went wrong in generating code. The checker itself falls back on the nodes in silence. */
const faults = [];

let fallbackExpected = false;

/** For a spec in which code cannot or must not be generated. */
export function expectFallback() {
  fallbackExpected = true;
}

const { generate, interpret } = Checker.prototype;

Checker.prototype.generate = function (write) {
  try {
    const code = generate.call(this, write);
    return (...args) => {
      // The code for explanations takes no value, and gives no verdict.
      verdicts.generated += args.length;
      return code(...args);
    };
  } catch (error) {
    if (error !== CODE_FORBIDDEN && !(error instanceof EvalError)) faults.push(error);
    throw error;
  }
};

Checker.prototype.interpret = function (...args) {
  verdicts.interpreted++;
  return interpret.apply(this, args);
};

/** Takes the faults so far, for a spec that expects one. */
export const takeFaults = () => faults.splice(0);

beforeEach(() => {
  verdicts.generated = verdicts.interpreted = 0;
  fallbackExpected = false;
});

afterEach(() => {
  expect(takeFaults()).toEqual([]);
  if (!generated) expect(verdicts.generated).toBe(0);
  else if (!fallbackExpected) expect(verdicts.interpreted).toBe(0);
});
