import { rethrowUnlessTooDeep } from '../codegen/generate';
import { invalidTemplate, isStackOverflow } from '../core/errors';
import { INVALID } from '../core/invalid';
import type { SchemaNode } from '../core/node';
import type { Settings } from '../core/protocol';
import { Checker } from '../engine/checker';
import { sampleWalk } from '../nodes/kit/sample';
import { copy } from '../values/copy';
import { Compilation, Context } from './context';
import { settingsFrom } from './options';

/** Compiles a template. `watch` is called with each mutable object in it. */
export function checkerFor(
  template: unknown,
  settings: Settings,
  watch?: (container: object) => void,
): Checker {
  try {
    const context = new Context(settings, new Compilation(watch));
    return new Checker(context.compileFrom(template, []), settings);
  } catch (error) {
    throw isStackOverflow(error) ? invalidTemplate([], 'it is nested too deeply') : error;
  }
}

/** Whether a compiled node matches a value, outside any other check. */
export function acceptsAlone(node: SchemaNode, value: unknown): boolean {
  try {
    return sampleWalk(settingsFrom(undefined)).delegate(node, copy(value)) !== INVALID;
  } catch (error) {
    rethrowUnlessTooDeep(error);
    return false;
  }
}
