import js from '@eslint/js';
import globals from 'globals';

/** Files that are older than these checks. One comes off the list when it is rewritten. */
const UNCHECKED = [
  'bench/{archive,compare,growth,load,photo,processes,vendure-server,vendure,vitrine}.js',
  '**/console/{explore-graphql,explore-rest,gallery,import,keys,sortable,uploads}.js',
];

export default [
  { ignores: ['**/target/', ...UNCHECKED] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['.ci/**', 'bench/**'], languageOptions: { globals: globals.node } },
  { files: ['adapters-web/**', 'bootstrap/src/test/resources/**'], languageOptions: { globals: globals.browser } },
  { files: ['bench/**'], languageOptions: { sourceType: 'commonjs' } },
];
