/** How many values a schema interprets before it generates code, which costs about as much. */
export const STEPS_BEFORE_GENERATING = 2000;
