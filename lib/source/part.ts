import { InvalidSchemaError } from '../core/errors';
import { printLocation } from '../print/pointer';

/** Where a part was first met, as a linked list of path steps. The root has none. */
export interface TemplatePlace {
  readonly step: unknown;
  readonly within: TemplatePlace | undefined;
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
  readonly name: string | undefined;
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
