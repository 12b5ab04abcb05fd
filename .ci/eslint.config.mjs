import js from '@eslint/js';
import { includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';

export default [
  includeIgnoreFile(fileURLToPath(new URL('../.prettierignore', import.meta.url))),
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['.ci/**', 'bench/**'], languageOptions: { globals: globals.node } },
  { files: ['adapters-web/**', 'bootstrap/src/test/resources/**'], languageOptions: { globals: globals.browser } },
  // These scripts run in Node, and send some of their functions to the browser.
  { files: ['.ci/browser/**'], languageOptions: { globals: globals.browser } },
  { files: ['bench/**'], languageOptions: { sourceType: 'commonjs' } },
];
