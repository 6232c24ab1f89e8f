import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';
import { layerRule, PORTABLE_LAYERS } from './scripts/layer-rule.mjs';

const NODE_GLOBALS = ['process', 'Buffer', 'global', 'require', '__dirname', '__filename'];
const runtimeGlobals = Object.getOwnPropertyNames(globalThis).map((name) => [name, 'readonly']);

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'docs/api']),
  js.configs.recommended,
  // Parsers have to name the control characters that their formats forbid.
  { rules: { eqeqeq: 'error', 'no-control-regex': 'off' } },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: Object.fromEntries(runtimeGlobals) },
  },
  {
    files: ['{test,examples,scripts}/**/*.ts'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { prefsmith: { rules: { layers: layerRule } } },
    rules: {
      'prefsmith/layers': 'error',
      'no-console': 'error',
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    // require() is the only way to load a module both late and synchronously.
    files: ['src/{storage,conf}/**/*.ts'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // These signatures have to take the type arguments that apps pass to conf's.
    files: ['src/conf/conf.ts'],
    rules: { '@typescript-eslint/no-unnecessary-type-parameters': 'off' },
  },
  {
    files: PORTABLE_LAYERS.map((layer) => `src/${layer}/**/*.ts`),
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] },
  },
);
