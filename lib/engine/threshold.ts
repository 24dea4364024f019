/** The values that a schema interprets before it gets code: about what generating it costs. */
export const STEPS_BEFORE_GENERATING = 2000;
