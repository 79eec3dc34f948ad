import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { importsRunDown } from './dev/build/layers.mjs';
import { noTestWords } from './dev/build/no-test-words.mjs';

const forbidImports = (message, ...group) => ({
  'no-restricted-imports': ['error', { patterns: [{ group, message }] }],
});

export default defineConfig(
  globalIgnores(['**/dist', 'blobwright-report']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      // Scripts and tests run in pages, workers and Node; tsc checks the names in the source.
      'no-undef': 'off',
      // Polyfills need `arguments` for WebIDL's argument counts, and dictionaries where Map is missing.
      'prefer-rest-params': 'off',
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['{adapters,polyfills,conformance/cases}/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'NewExpression AwaitExpression:not(NewExpression :function *)',
          message:
            'Await first: in ES5 this needs `bind`, which the constructors of old WebKit lack.',
        },
      ],
    },
  },
  {
    // The apps are written as their authors would write them, CommonJS included.
    files: ['dev/apps/*/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['adapters/**'],
    rules: forbidImports('Adapters stand alone.', '**/polyfills/**', '**/conformance/**'),
  },
  {
    files: ['polyfills/**', 'docs/**'],
    rules: forbidImports('Nothing imports the toolkit.', '**/conformance/**'),
  },
  {
    files: ['conformance/**', 'dev/**'],
    rules: forbidImports(
      "The toolkit knows the rest only as built bundles: import from 'blobwright'.",
      '**/adapters/**',
      '**/polyfills/**',
    ),
  },
  {
    files: ['conformance/**', 'adapters/*/**'],
    ignores: ['**/*.test.ts'],
    plugins: { layers: { rules: { 'imports-run-down': importsRunDown } } },
    rules: { 'layers/imports-run-down': 'error' },
  },
  {
    files: ['adapters/save/{source,store,route}/**'],
    ignores: ['**/*.test.ts'],
    plugins: { stages: { rules: { 'no-test-words': noTestWords } } },
    rules: { 'stages/no-test-words': 'error' },
  },
);
