import { InvalidSchemaError } from '../core/errors';
import { printLocation } from '../print/pointer';

/** Where a part was first met: the last step, and the way there. The root has none. */
export interface TemplatePlace {
  readonly step: unknown;
  readonly within: TemplatePlace | undefined;
}

/** One expression of a module. Parts form a graph, which may have circles. */
export interface SourcePart {
  /** An alias is a definition that only refers to another. */
  form: 'word' | 'string' | 'regex' | 'hash' | 'list' | 'call' | 'alias';
  /** A string's own characters, the source of a word or regex, or what a call calls. */
  text: string;
  uses: Use[];
  /** The others are data, or a helper's shape or options. */
  readonly isTemplate: boolean;
  /** Its name among the definitions. */
  readonly name: string | undefined;
  readonly place: TemplatePlace | undefined;
  /** Where the equal parts stood that it has taken the place of. */
  otherPlaces?: (TemplatePlace | undefined)[];
  /** As a Set's member or a Map's key, it cannot be merged with an equal part. */
  distinct?: boolean;
}

/** One part's mention of another. */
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
  wrapper?: 'Lazy' | 'Either';
}

export function isAtom({ form }: SourcePart): boolean {
  return form === 'word' || form === 'string' || form === 'regex';
}

export function noSource(place: TemplatePlace | undefined, problem: string): InvalidSchemaError {
  const steps = [];
  for (let at = place; at; at = at.within) steps.push(at.step);
  return new InvalidSchemaError(`toSource: at ${printLocation(steps.reverse())}, ${problem}`);
}
