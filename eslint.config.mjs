import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/, top down. Each may import only those after it. */
const LAYERS = [
  'integrations',
  'source',
  'samples',
  'json-schema',
  'reports',
  'messages',
  'compiler',
  'shapes',
  'nodes',
  'formats',
  'engine',
  'codegen',
  'wording',
  'types',
  'core',
  'print',
  'values',
];

/** The command, and the files at the top of lib/. */
const ABOVE_ALL = 'cli|mini|index|compile|schema|standard-schema|validator';

const importsPointDown = LAYERS.slice(1).map((layer, index) => ({
  files: [`lib/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^[^.]', message: 'lib/ has no dependencies and runs in browsers.' },
          {
            regex: `^(\\.\\./)+((${ABOVE_ALL}|${LAYERS.slice(0, index + 1).join('|')})(/|$))`,
            message: 'Imports point down.',
          },
        ],
      },
    ],
  },
}));

/** Of the main implementation, mini may load only the modules that know no node and no engine. */
const SHARED_WITH_MINI = [
  'values/.*',
  'print/.*',
  'formats/.*',
  'core/(arguments|errors|findings|invalid|markers|mismatch|user-code)',
  'types/template',
  'wording/(messages|source)',
  'reports/(arguments|errors-by-path|wrong-keys)',
  'nodes/(kit/(arguments|define-helper|helper|sizes)|refine/rule|references/fresh-templates)',
];

const miniStaysSmall = ['lib/mini/*.ts', 'lib/mini/*/*.ts'].map((files, depth) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^[^.]|^(\\.\\./){${depth + 1}}(?!(${SHARED_WITH_MINI.join('|')})$)`,
            allowTypeImports: true,
            message: 'This would bring the main implementation into every bundle of mini.',
          },
        ],
      },
    ],
  },
}));

/** The command sees no more of the library than any user does. */
const commandUsesPublicAPI = ['lib/cli/*.ts', 'lib/cli/*/*.ts'].map((files, depth) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: `^(\\.\\./){${depth + 1}}(?!index$)`, message: 'Import from lib/index only.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ['dist/', 'coverage/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      'no-duplicate-imports': 'error',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  { ignores: ['lib/**'], languageOptions: { globals: globals.node } },
  { files: ['spec/**', 'examples/**/*.test.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['lib/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  importsPointDown,
  miniStaysSmall,
  commandUsesPublicAPI,
  {
    files: ['examples/playground/src/**', 'spec/playground/**'],
    languageOptions: { globals: globals.browser },
  },
);
