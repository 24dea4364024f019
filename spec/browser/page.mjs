/* global document */
import { compile, Default, Validator } from 'hashema';

const attempts = [];
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    try {
      const made = new target(...args);
      attempts.push('generated');
      return made;
    } catch (error) {
      attempts.push(error.name);
      throw error;
    }
  },
});

const template = { tags: [String] };
const rightVerdicts = ({ matches }) =>
  Array.from(
    { length: 10_000 },
    (_, n) => matches({ tags: [n % 2 ? 'a' : n] }) === !!(n % 2),
  ).filter(Boolean).length;

rightVerdicts(compile(template, { generateCode: false }));
const attemptsWhenOff = [...attempts];
const nested = [];
nested.push(nested);

document.body.textContent = JSON.stringify({
  attemptsWhenOff,
  attempts,
  right: rightVerdicts(compile(template)),
  message: new Validator({ tags: ['a', 1] }, template).failureMessage,
  parsed: compile({ page: Number, size: Default(Number, 20) }, { cast: true }).parse({ page: '2' }),
  tooDeep: new Validator(nested, nested, { maxDepth: Infinity, generateCode: false }).mismatches[0]
    .code,
});
