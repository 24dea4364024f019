import type { Merger } from './protocol';

/**
 * What a child's match means. `live`: it counts. `trying`: it is a rehearsal, which is done again
 * where that matters. `asking`: it is the answer to a question, and needed now.
 */
export type VisitPurpose = 'live' | 'trying' | 'asking';

/** Changes to a walk's modes, for the length of one visit. A `null` merger is none. */
export interface Modes {
  readonly building?: boolean;
  readonly preserving?: boolean;
  readonly judgingBlank?: boolean;
  readonly merger?: Merger | null;
}

/** A question is about the value alone, whatever is being made of it. */
export const QUESTION: Modes = {
  building: false,
  preserving: false,
  judgingBlank: false,
  merger: null,
};
