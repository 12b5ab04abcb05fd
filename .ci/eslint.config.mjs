import js from '@eslint/js';
import { includeIgnoreFile } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import { fileURLToPath } from 'node:url';

export default [
  includeIgnoreFile(fileURLToPath(new URL('../.prettierignore', import.meta.url))),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  {
    plugins: { 'import-x': importX },
    settings: { 'import-x/resolver-next': [createNodeResolver()] },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  { files: ['.ci/**', 'bench/**'], languageOptions: { globals: globals.node } },
  { files: ['adapters-web/**', 'bootstrap/src/test/resources/**'], languageOptions: { globals: globals.browser } },
  // These scripts run in Node, and send some of their functions to the browser.
  { files: ['.ci/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['bench/**'], languageOptions: { sourceType: 'commonjs' } },
];
