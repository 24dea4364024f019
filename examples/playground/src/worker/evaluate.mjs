import * as hashema from 'hashema';
import * as messages from 'hashema/messages';
import { Problem } from './problem.mjs';

const MODULES = new Map([
  ['hashema', hashema],
  ['hashema/messages', messages],
]);

function importModule(name) {
  const module = MODULES.get(name);
  if (!module) throw new Error(`only ${[...MODULES.keys()].join(' and ')} can be imported here`);
  return new Proxy(module, {
    get(_, key) {
      if (typeof key === 'symbol' || key in module) return module[key];
      throw new Error(`${name} has no export named ${key}`);
    },
  });
}

function valueOf({ code, errorLine }) {
  const scope = { ...hashema, importModule };
  const run = new Function(...Object.keys(scope), '$code', '"use strict"; return eval($code)');
  try {
    return run(...Object.values(scope), code);
  } catch (error) {
    if (!(error instanceof SyntaxError && errorLine)) throw error;
    const detail = `Line ${errorLine}: ${error.message}. Write JavaScript here, without types.`;
    throw new Problem('The template has a syntax error', detail);
  }
}

/** The schema that a script stands for. One that the script has compiled keeps all its options. */
export function schemaOf(script) {
  const template = valueOf(script);
  if (template === undefined)
    throw new Problem('There is no template', 'End with one, such as { name: String }.');
  return template instanceof hashema.Schema ? template : hashema.compile(template);
}
