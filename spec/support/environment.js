// Jest's Node environment, adjusted for a worker that runs a hundred spec files in a row.
const v8 = require('node:v8');
const vm = require('node:vm');
const { TestEnvironment } = require('jest-environment-node');

const { compileFunction } = vm;
const scripts = new Map();

// Jest loads every module, its own too, into a new context for each spec file, and `compileFunction`
// parses it again each time. A `Script` is parsed once, and still gives each context its own module.
vm.compileFunction = (code, parameters, options) => {
  const { filename, parsingContext } = options ?? {};
  if (!filename || !parsingContext) return compileFunction(code, parameters, options);
  const source = `(function (${parameters}) {\n${code.replace(/^#!/, '//')}\n})`;
  if (scripts.get(filename)?.source !== source) {
    scripts.set(filename, { source, script: new vm.Script(source, { filename, lineOffset: -1 }) });
  }
  return scripts.get(filename).script.runInContext(parsingContext);
};

const MAX_HEAP_GROWTH = 100e6;
const heapSize = () => v8.getHeapStatistics().used_heap_size;
let sizeAfterCollection = heapSize();

v8.setFlagsFromString('--expose-gc');
const collectGarbage = vm.runInNewContext('gc');
v8.setFlagsFromString('--no-expose-gc');

module.exports = class extends TestEnvironment {
  // Left alone, V8 lets the contexts of finished spec files pile up to a gigabyte. Freeing that at
  // exit can take longer than the half second after which Jest kills a worker and prints a warning.
  async setup() {
    if (heapSize() > sizeAfterCollection + MAX_HEAP_GROWTH) {
      collectGarbage();
      sizeAfterCollection = heapSize();
    }
    await super.setup();
  }
};
