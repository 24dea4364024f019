import { InvalidSchemaError } from '../core/errors';
import type { Presence } from '../core/node';
import { printLocation } from '../print/pointer';
import { append } from '../values/lists';

/** Where a part was first met, as a linked list of path steps. The root has none. */
export interface TemplatePlace {
  readonly step: unknown;
  readonly within: TemplatePlace | undefined;
  /** The step is a key of what `toModule` was given. */
  readonly isExport?: boolean;
}

/** One expression of a module. Parts form a graph, which may have cycles. */
export interface SourcePart {
  /** An alias is a definition that only refers to another. */
  form: 'word' | 'string' | 'regex' | 'hash' | 'list' | 'call' | 'alias';
  /** A string's own characters, the source of a word or regex, or what a call calls. */
  text: string;
  uses: Use[];
  /** `false` for data, and for a helper's shape or options. */
  readonly isTemplate: boolean;
  /** Its name among the definitions. */
  name: string | undefined;
  /** The key of `toModule` whose template it is. */
  exportKey?: string | undefined;
  /** As a key's template: whether the key may be absent. Data has none. */
  readonly presence?: Presence | undefined;
  /** As a key's template: the key that it reads instead. */
  readonly inputKey?: PropertyKey | undefined;
  readonly place: TemplatePlace | undefined;
  /** The places of the equal parts that were merged into it. */
  otherPlaces?: (TemplatePlace | undefined)[];
  /** As a Set's member or a Map's key, it cannot be merged with an equal part. */
  distinct?: boolean;
}

/** A reference from one part to another. */
export interface Use {
  part: SourcePart;
  /** In a hash, the source of its key. */
  key?: string;
  /** Under `Ref`, where a key is required whatever the part says. */
  required?: boolean;
  /** Under `extends`, which reads the part at once. */
  eager?: boolean;
  /** Within `Like`, where a bare literal would be taken for sample data. */
  inSample?: boolean;
  /** The helper that it is written in. */
  wrapper?: 'Lazy' | 'Either' | 'template';
}

export function isAtom({ form }: SourcePart): boolean {
  return form === 'word' || form === 'string' || form === 'regex';
}

export function isCallOf({ form, text }: SourcePart, ...callees: string[]): boolean {
  return form === 'call' && callees.includes(text);
}

/** Whether a part makes a key optional or fills it in. `Lazy` and `Ref` hide that effect. */
export function allowsAbsence({ presence = 'required' }: SourcePart): boolean {
  return presence !== 'required';
}

/** What a hash of options has under a name. */
export function optionIn(options: Use | undefined, name: string): Use | undefined {
  return options?.part.uses.find(({ key }) => key === name);
}

export function partsIn({ uses }: SourcePart): SourcePart[] {
  return uses.map(({ part }) => part);
}

/** For each part, the parts that use it. */
export function usersIn(
  parts: readonly SourcePart[],
  counts: (use: Use) => boolean = () => true,
): Map<SourcePart, SourcePart[]> {
  const users = new Map<SourcePart, SourcePart[]>();
  for (const user of parts)
    for (const use of user.uses) if (counts(use)) append(users, use.part, user);
  return users;
}

export function noSource(place: TemplatePlace | undefined, problem: string): InvalidSchemaError {
  const steps = [];
  let caller = 'toSource';
  for (let at = place; at; at = at.within) {
    steps.push(at.step);
    if (at.isExport) caller = 'toModule';
  }
  return new InvalidSchemaError(`${caller}: at ${printLocation(steps.reverse())}, ${problem}`);
}
