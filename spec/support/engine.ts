// Pins a spec to the project's engine, and fails it where the other one did the work.
import { Writer } from '../../lib/codegen/writer';
import { Checker } from '../../lib/engine/checker';

jest.mock('../../lib/engine/threshold', () => ({
  STEPS_BEFORE_GENERATING: globalThis.ENGINE === 'generated' ? 0 : Infinity,
}));

export const generated = globalThis.ENGINE === 'generated';

/** The verdicts that each engine has given in the spec in hand. */
export const verdicts = { generated: 0, interpreted: 0 };

let fallbackExpected = false;

/** For a spec in which code cannot or must not be generated. */
export function expectFallback() {
  fallbackExpected = true;
}

const { finish } = Writer.prototype;
Writer.prototype.finish = function (...args) {
  const matches = finish.apply(this, args);
  return (value) => {
    verdicts.generated++;
    return matches(value);
  };
};

const { interpret } = Checker.prototype;
Checker.prototype.interpret = function (value, building) {
  if (!building) verdicts.interpreted++;
  return interpret.call(this, value, building);
};

beforeEach(() => {
  verdicts.generated = verdicts.interpreted = 0;
  fallbackExpected = false;
});

afterEach(() => {
  if (!generated) expect(verdicts.generated).toBe(0);
  else if (!fallbackExpected) expect(verdicts.interpreted).toBe(0);
});
