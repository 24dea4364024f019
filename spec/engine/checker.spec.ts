import { compile, Validator } from '../../lib';
import { attemptsToGenerate } from '../support/attempts';
import { expectFallback, generated, verdicts } from '../support/engine';

const template = { a: [{ b: /^b$/ }] };
const values = [{ a: [{ b: 'b' }] }, { a: [{ b: 'c' }] }];

test('where code generation is forbidden, it is tried once and the interpreter takes over', () => {
  expectFallback();
  const schema = compile(template);
  const attempts = attemptsToGenerate(() =>
    expect(values.map(schema.matches)).toEqual([true, false]),
  );
  expect(attempts).toBe(generated ? 1 : 0);
});

test('generateCode: false never touches Function, within another schema either', () => {
  expectFallback();
  const options = { generateCode: false };
  const attempts = attemptsToGenerate(() => {
    expect(values.map(compile(template, options).matches)).toEqual([true, false]);
    expect(new Validator(values[0], template, options).valid()).toBe(true);
    expect(compile([compile(template, options)]).matches(values)).toBe(false);
  });
  expect(attempts).toBe(0);
});

test('a schema that converts nothing only runs the boolean check to parse', () => {
  compile(template).parse(values[0]);
  expect(verdicts).toEqual({ generated: +generated, interpreted: +!generated });
});
