import type { Settings } from '../core/protocol';
import type { Call } from '../print/call';
import { layerOf } from './layer';

/** The helpers that `Patch` goes through, and which of their arguments is the template. */
const WRAPPERS: Readonly<Record<string, number | undefined>> = {
  Optional: 0,
  Maybe: 0,
  Default: 0,
  Describe: 0,
  Cast: 0,
  Form: 0,
  Patch: 0,
  Using: 1,
  Renamed: 1,
};

const HASHES = ['HashOf', 'HashWith', 'HashPermitting', 'Dictionary'];

/** What lies within a template's wrappers. */
export interface PatchTarget {
  /** `later`: that is up to a `Lazy`, a definition that is not known yet, or a rule. */
  readonly end: 'hash' | 'rule' | 'later' | 'other';
  /** Whether one of the wrappers is a `Default`. */
  readonly defaulted: boolean;
  /** The name of the helper that it ends at, if it does. */
  readonly helper?: string;
}

/** `definitions` are those known so far. `isRuled` says whether a rule may claim a literal. */
export function targetOf(
  start: unknown,
  definitions: Settings['definitions'],
  isRuled: (template: unknown) => boolean,
): PatchTarget {
  const seen = new Set<unknown>();
  let defaulted = false;
  let template = start;
  while (!seen.has(template) && !isRuled(template)) {
    seen.add(template);
    const layer = layerOf(template);
    if (layer.kind === 'opaque') return { end: 'other', defaulted };
    if (layer.kind === 'literal') return { end: 'hash', defaulted };
    if (layer.kind !== 'call') {
      template = layer.inner;
      continue;
    }
    const { name, args, target } = layer.call;
    const position = WRAPPERS[name];
    defaulted ||= name === 'Default';
    if (name === 'Using') definitions = { ...definitions, ...(args[0] as Settings).definitions };
    if (position !== undefined) template = args[position];
    else if (name === 'Ref' && target) template = target();
    else if (name === 'Ref' && Object.hasOwn(definitions, args[0] as string))
      template = definitions[args[0] as string];
    else return { end: endAt(layer.call), defaulted, helper: name };
  }
  return { end: 'later', defaulted };
}

function endAt({ name }: Call): PatchTarget['end'] {
  if (HASHES.includes(name)) return 'hash';
  if (name === 'Refine' || name === 'RefineAsync') return 'rule';
  return name === 'Lazy' || name === 'Ref' ? 'later' : 'other';
}
