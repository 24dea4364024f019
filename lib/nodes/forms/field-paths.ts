// A server sees the same names over and over, so where each one leads is worked out once.

import type { ExpectedShape } from './expected-shape';
import { APPEND, isIndex, keysOf } from './names';
import type { ReadOptions } from './options';

/** How the elements of a list are named: `tags[0]`, `tags[]` or just `tags`. Hashes count as keyed. */
export type Naming = 'keyed' | 'appended' | 'repeated';

/** One step into a hash or a list. */
export interface Step {
  readonly container: ExpectedShape;
  readonly naming: Naming;
  /** The position of a declared key, or an index. */
  readonly cell: number;
}

/** Where in the data the value of one name goes. */
export interface FieldPath {
  readonly steps: readonly Step[];
  /** Whether a later value replaces an earlier one. */
  readonly lastValueWins: boolean;
  /** Whether a blank value may be more than absent: it may clear the field, or keep a position. */
  readonly readsBlanks?: boolean;
  /** The last key, where the template does not declare it. */
  readonly undeclared?: string | undefined;
}

/** Names are untrusted input, so the cache limits their number and their length. */
const MAX_NAMES = 4096;
const MAX_LENGTH = 128;

/** The path of a name that is skipped. */
export const IGNORED: FieldPath = { steps: [], lastValueWins: false };

/** The paths of one template's names. It is `null` for a name that only the general reader can place. */
export class FieldPaths {
  private readonly known = new Map<string, FieldPath | null>();

  constructor(
    readonly root: ExpectedShape,
    private readonly options: ReadOptions,
  ) {}

  of(name: string): FieldPath | null {
    const known = this.known.get(name);
    if (known !== undefined) return known;
    if (name.length > MAX_LENGTH) return null;
    if (this.known.size >= MAX_NAMES) this.known.clear();
    // The name may be a slice that keeps a whole request in memory. As a key it becomes a copy.
    const [own] = Object.keys({ [name]: true });
    const path = this.find(own);
    this.known.set(own, path);
    return path;
  }

  private find(name: string): FieldPath | null {
    const { root, options } = this;
    if (options.ignores(name, root)) return IGNORED;
    const keys = root.declaredKeys.has(name) ? undefined : keysOf(name);
    const path = pathOf(keys ?? [name], root);
    if (!path) return null;
    const { steps, lastValueWins, undeclared } = path;
    const keepsPosition = steps.some(({ container }) => container.keepsBlankElements);
    // Spelled out, so that all paths have one shape and are quick to read.
    return { steps, lastValueWins, undeclared, readsBlanks: options.clearBlanks || keepsPosition };
  }
}

export function isSimpleHash(shape: ExpectedShape): boolean {
  return shape.kind === 'hash' && !shape.unions.length && !shape.loose && !shape.mayBeDictionary;
}

function isSimpleList({ kind, unions, positions, takesText }: ExpectedShape): boolean {
  return kind === 'list' && !unions.length && !positions.length && !takesText;
}

function pathOf(keys: readonly string[], root: ExpectedShape): FieldPath | null {
  const steps: Step[] = [];
  let shape = root;
  for (const [level, key] of keys.entries()) {
    const [container, isLast] = [shape, level === keys.length - 1];
    if (isSimpleHash(container) && key !== APPEND) {
      const field = container.fields.get(key);
      steps.push({
        container,
        naming: 'keyed',
        cell: field ? container.declared.indexOf(field) : -1,
      });
      if (!field) return isLast ? { steps, lastValueWins: false, undeclared: key } : null;
      shape = field.shape;
    } else if (isSimpleList(container) && (isIndex(key) || (key === APPEND && isLast))) {
      steps.push({ container, naming: key === APPEND ? 'appended' : 'keyed', cell: Number(key) });
      shape = container.rest;
    } else return null;
  }
  if (isSimpleList(shape) && steps.at(-1)!.naming === 'keyed') {
    steps.push({ container: shape, naming: 'repeated', cell: 0 });
    shape = shape.rest;
  }
  return shape.isContainer ? null : { steps, lastValueWins: shape.lastValueWins };
}
