import { stop, transformSync } from 'esbuild';
import * as hashema from '../../lib';

// Otherwise esbuild's thread and child process would outlive the spec file.
afterAll(stop);

/** The exports of a module's text, which can import the package and nothing else. */
export function load(source, loader = 'js') {
  const { code } = transformSync(source, { format: 'cjs', loader });
  const module = { exports: {} };
  const require = (name) => ({ hashema })[name];
  new Function('module', 'require', `'use strict';${code}`)(module, require);
  return module.exports;
}

/** The template, printed as a module and imported again. */
export const reprinted = (template) => load(hashema.toSource(template)).schema;
