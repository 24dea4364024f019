// Jest's Node environment, adjusted for a worker that runs a hundred spec files in a row.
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

module.exports = TestEnvironment;
