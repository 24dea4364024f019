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

/** The specs in these folders compile no schema, so they run once. One that does compile fails. */
const ENGINE_FREE = ['<rootDir>/spec/cli/', '<rootDir>/spec/formats/', '<rootDir>/spec/print/'];

/**
 * Reading a global is slow in Jest's sandbox, so each module gets these as local variables.
 * `Date` and `Function` are left out, because some specs replace them.
 */
const BUILT_INS =
  'Array ArrayBuffer BigInt Boolean Error JSON Map Math Number Object Promise Reflect RegExp Set String Symbol WeakMap WeakSet';

const specs = {
  transform,
  testMatch: ['**/*.spec.ts'],
  testEnvironment: '<rootDir>/spec/support/environment.js',
};

const sourceSpecs = { ...specs, sandboxInjectedGlobals: BUILT_INS.split(' ') };

/** All other specs of lib/ run once for each engine, but for those of mini, which has no engines. */
const engine = (name, ...ignored) => ({
  ...sourceSpecs,
  displayName: name,
  roots: ['<rootDir>/spec'],
  testPathIgnorePatterns: ['<rootDir>/spec/package/', ...ENGINE_FREE, ...ignored],
  globals: { ENGINE: name },
  setupFilesAfterEnv: ['<rootDir>/spec/support/engine.ts'],
});

// `npm run test:package` runs `examples` and `package`, which need dist/, and `npm test` the rest.
// Both scripts end their list of projects with a flag, so that a path after `--` is read as a path.
module.exports = {
  testTimeout: 120_000,
  // The default leaves one core free, which on two cores means no parallel work at all.
  maxWorkers: '100%',
  projects: [
    engine('interpreted'),
    engine('generated', '<rootDir>/spec/mini/'),
    {
      ...sourceSpecs,
      displayName: 'engine-free',
      roots: ENGINE_FREE,
      setupFilesAfterEnv: ['<rootDir>/spec/support/no-engine.ts'],
    },
    { displayName: 'examples', transform: {}, roots: ['<rootDir>/examples'] },
    { ...specs, displayName: 'package', roots: ['<rootDir>/spec/package'] },
  ],
};
