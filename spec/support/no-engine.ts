// Fails a spec that compiles a schema in a folder whose specs run only once.
jest.mock('../../lib/engine/threshold', () => ({
  get STEPS_BEFORE_GENERATING() {
    throw new Error(
      'This spec compiles a schema, so it has to run in both engines. ' +
        'Move it out of the folders that jest.config.js lists in ENGINE_FREE.',
    );
  },
}));
