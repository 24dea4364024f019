import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/, top down. Each may import only those after it. */
const LAYERS = [
  'integrations',
  'examples',
  'json-schema',
  'reports',
  'compiler',
  'nodes',
  'formats',
  'engine',
  'codegen',
  'types',
  'core',
  'print',
  'values',
];

const importsPointDown = LAYERS.slice(1).map((layer, index) => ({
  files: [`lib/${layer}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          { regex: '^[^.]', message: 'lib/ has no dependencies and runs in browsers.' },
          {
            regex: `^\\.\\./((${LAYERS.slice(0, index + 1).join('|')})/|[^/]+$)`,
            message: 'Imports point down.',
          },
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
  { files: ['spec/**', 'examples/*.test.js'], languageOptions: { globals: globals.jest } },
  {
    files: ['lib/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['**/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  importsPointDown,
);
