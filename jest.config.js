const transform = {
  '\\.ts$': [
    'ts-jest',
    {
      tsconfig: {
        target: 'ES2022',
        useDefineForClassFields: false,
        isolatedModules: true,
        esModuleInterop: true,
      },
    },
  ],
};

/** The specs of behaviour run once for each engine. */
const engine = (name) => ({
  displayName: name,
  transform,
  roots: ['<rootDir>/spec'],
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['<rootDir>/spec/package/'],
  globals: { ENGINE: name },
  setupFilesAfterEnv: ['<rootDir>/spec/support/engine.ts'],
});

// `npm run test:package` runs `examples` and `package`, which need dist/, and `npm test` the rest.
// Both scripts end their list of projects with a flag, so that a path after `--` is read as a path.
module.exports = {
  testTimeout: 120_000,
  projects: [
    engine('interpreted'),
    engine('generated'),
    { displayName: 'examples', transform: {}, roots: ['<rootDir>/examples'] },
    {
      displayName: 'package',
      transform,
      roots: ['<rootDir>/spec/package'],
      testMatch: ['**/*.spec.ts'],
    },
  ],
};
