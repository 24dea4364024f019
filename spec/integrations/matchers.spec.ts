import { compile } from '../../lib';
import * as matchers from '../../lib/integrations/matchers';

const { anObjectConformingToSchema, toConformToSchema } = matchers;
const failure = (...args) => toConformToSchema(...args).message();

describe('toConformToSchema', () => {
  test('gives the first message, the marked data, the others, and a short template and value', () => {
    expect(failure({ a: 1, b: 2 }, { a: String, b: String }).split('\n\n')).toEqual([
      'expected /a to match\n\tString\nbut got\n\t1',
      '  {\n>   a: 1  ← expected String\n>   b: 2  ← expected String\n  }',
      'Also: expected /b to match String but got 2',
      'Template: { a: String, b: String }\nReceived: { a: 1, b: 2 }',
    ]);
  });

  test('leaves out a long template and a long value', () => {
    const entries = Array.from({ length: 100 }, (_, n) => [`key${n}`, n]);
    const template = Object.fromEntries(entries);
    expect(failure({ ...template, key9: 0 }, template)).not.toMatch(/Template|Received/);
    expect(failure(template, template)).toBe(
      'expected the value not to conform to the template, but it does',
    );
  });

  test('counts the mismatches that it does not spell out', () => {
    expect(failure(Array(20).fill(0), [String], { maxMismatches: 10 })).toContain(
      '… and 6 more, marked above\n… and more mismatches than maxMismatches',
    );
  });
});

describe('anObjectConformingToSchema', () => {
  const PLAIN = 'anObjectConformingToSchema([Number])';
  const refusing = () => {
    const matcher = anObjectConformingToSchema([Number]);
    expect(matcher.asymmetricMatch(['a', 'b'])).toBe(false);
    return matcher;
  };

  test('names the first mismatch, though it also stands for a value that matches', () => {
    const matcher = refusing();
    expect(matcher.asymmetricMatch([1])).toBe(true);
    expect(String(matcher)).toBe(`${PLAIN} ← /0: expected Number, but got "a"`);
  });

  test.each([
    ['has been printed', String],
    ['is from an earlier moment', () => Promise.resolve()],
  ])('forgets, at a match, a mismatch that %s', async (_, pass) => {
    const matcher = refusing();
    const waiting = pass(matcher);
    if (waiting instanceof Promise) await waiting;
    matcher.asymmetricMatch([1]);
    expect(String(matcher)).toBe(PLAIN);
  });

  test('obeys showValues', () => {
    const matcher = anObjectConformingToSchema(Number, { showValues: false });
    matcher.asymmetricMatch('secret');
    expect(String(matcher)).toMatch(/but got String$/);
  });

  test('works from expect, where that was extended with the whole module', () => {
    expect.extend({ ...matchers });
    expect([1]).toEqual([expect.anObjectConformingToSchema(Number)]);
    expect(['1']).not.toEqual([expect.anObjectConformingToSchema(Number)]);
  });
});

describe('a compiled schema that hides values', () => {
  const schema = compile({ pw: Number }, { showValues: false });
  const data = { pw: 'secret' };

  test.each([undefined, { maxMismatches: 5 }, { showValues: undefined }])(
    'hides them under %j',
    (options) => {
      expect(failure(data, schema, options)).toContain('pw: <String>');
      expect(failure(data, schema, options)).not.toContain('secret');
      const matcher = anObjectConformingToSchema(schema, options);
      expect(matcher.asymmetricMatch(data)).toBe(false);
      expect(String(matcher)).not.toContain('secret');
    },
  );

  test('shows them where the call asks', () => {
    expect(failure(data, schema, { showValues: true })).toContain('pw: "secret"');
  });
});
