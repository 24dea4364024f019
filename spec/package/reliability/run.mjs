// Usage: node --expose-gc run.mjs [generated|interpreted SCENARIO]. Without arguments it lists them.
import assert from 'node:assert/strict';
import { compile } from '../../../dist/index.mjs';
import { SCENARIOS } from './scenarios.mjs';

const [engine, name] = process.argv.slice(2);

let generations = 0;
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    const made = new target(...args);
    generations++;
    return made;
  },
});

const ENGINES = {
  interpreted: (template, options) => compile(template, { ...options, generateCode: false }),
  generated(template, options) {
    const schema = compile(template, options);
    const before = generations;
    for (let use = 0; generations === before; use++) {
      assert(use < 10_000, 'no code was generated');
      schema.matches(null);
    }
    return schema;
  },
};

if (engine) SCENARIOS[name](ENGINES[engine]);
console.log(engine ? 'survived' : Object.keys(SCENARIOS).join('\n'));
