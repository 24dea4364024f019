// What only a real process shows: two copies of the package side by side, and an uncaught error.
import { spawnSync } from 'node:child_process';
import { node, ROOT } from '../support/processes';

const BOTH_COPIES = `
  import assert from 'node:assert/strict';
  import { createRequire } from 'node:module';
  import * as esm from 'hashema';
  const cjs = createRequire(process.cwd() + '/')('hashema');
  assert.notEqual(cjs.compile, esm.compile);
  const thrownBy = (action) => { try { action(); } catch (error) { return error; } };
  /** The interpreter's output, after checking that generated code gives the same. */
  const parse = (schema, value) => {
    const cold = schema.parse(value);
    for (let count = 0; count < 3000; count++) assert.ok(schema.matches(value));
    assert.deepEqual(schema.parse(value), cold);
    return cold;
  };
`;

// `h` compiles, and `o` is the other copy.
test.each(
  Object.entries({
    'errors are instances of either class': `
      const invalid = thrownBy(() => o.compile(Number).parse('x'));
      const faulty = thrownBy(() => o.compile(undefined));
      const classesOf = (error) =>
        [h.HashemaError, h.ValidationError, h.InvalidSchemaError].map((type) => error instanceof type);
      assert.deepEqual([invalid, faulty, null].map(classesOf),
        [[true, true, false], [true, false, true], [false, false, false]]);
      assert.equal(invalid instanceof class extends h.ValidationError {}, false);`,
    'wrappers in a discriminated union accept values that are not hashes': `
      assert.equal(parse(h.compile([o.Maybe({ t: 1 }), { t: 2 }]), null), null);`,
    'the discriminator selects the branch whose mismatches are reported': `
      const union = h.compile([o.compile({ t: o.Either(1, 2), n: Number }), o.HashWith({ t: 3 })]);
      assert.equal(union.compare({ t: 2, n: 'x' }).mismatches[0].path, '/n');`,
    'casts, blanks, defaults and renaming work': `
      const shape = { a: o.Range(1, 5), b: o.Maybe(Number), c: o.Default(Number, 3), d: o.Renamed('D', 1) };
      const output = parse(h.compile(shape, { cast: true }), { a: '2', b: '', c: '', D: '1' });
      assert.deepEqual(output, { a: 2, b: null, c: 3, d: 1 });`,
    'Both keeps the keys that any of its parts declares': `
      const strip = { extraKeys: 'strip' };
      const both = h.compile(o.Both(o.compile({ a: 1 }, strip), { b: h.Optional(2) }), strip);
      assert.deepEqual(parse(both, { a: 1, b: 2, c: 3 }), { a: 1, b: 2 });`,
    'recursion ends at maxDepth': `
      const list = [o.Lazy(() => list)];
      const cycle = [];
      cycle.push(cycle);
      assert.equal(h.compile(o.compile(list)).compare(cycle).mismatches[0].code, 'too_deep');`,
    'messages reach the reports': `
      const { mismatches } = h.compile({ a: o.Describe(1, { message: 'Say 1' }) }).compare({});
      assert.deepEqual({ ...o.messagesByPath(mismatches) }, { a: ['Say 1'] });`,
    'invalid templates are rejected': `
      assert.throws(() => h.compile({ a: o.Optional }), /has to be called/);
      assert.throws(() => h.compile({ ...o.compile({}) }), /shapeOf/);
      assert.throws(() => h.compile({ ...o.HashWith({}) }), /shapeOf/);`,
  }),
)('across ESM and CommonJS, %s', (_name, body) => {
  const program = `${BOTH_COPIES} for (const [h, o] of [[esm, cjs], [cjs, esm]]) { ${body} console.log('held'); }`;
  expect(node(['--input-type=module', '-e', program])).toBe('held\nheld\n');
});

describe.each([
  ['an uncaught throw', 'check()'],
  ['an unhandled rejection', 'Promise.resolve().then(check)'],
  ['console.error', 'try { check() } catch (error) { console.error(error) }'],
  ['a cause', "try { check() } catch (cause) { throw new Error('No start', { cause }) }"],
])('%s', (_name, ending) => {
  test.each([
    ['the environment', 'h.HashWith({ NO_SUCH_PORT: String })', 'process.env', 'NO_SUCH_PORT'],
    ['a huge value', '{ n: Number }', "{ n: 'x'.repeat(1e6) }", '/n'],
    ['huge keys', '{}', "{ ['k'.repeat(1e6)]: process.env.API_TOKEN }", 'extra keys'],
  ])('of a failure in %s is short, and leaks no secrets', (_kind, template, value, words) => {
    const program = `const h = require('hashema');\nconst check = () => h.compile(${template}).parse(${value});\n${ending}`;
    const env = { API_TOKEN: 'hunter2' };
    const { stderr } = spawnSync(process.execPath, ['-e', program], { cwd: ROOT, env });
    expect(`${stderr}`).toContain(words);
    expect(`${stderr}`).not.toContain('hunter2');
    expect(`${stderr}`.replace(/^\s+at .*\n/gm, '').length).toBeLessThan(2500);
  });
});
