import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noExportedArray from './test/lint/no-exported-array.js';

/** A folder may import only from the folders before it. */
const layers = ['core', '2d', '3d', 'polygon', 'simd', 'mesh', 'shapetypes', 'cad'];

const layerRules = layers.map((layer, position) => {
  const forbidden = [...layers.slice(position + 1).map((later) => `${later}/`), 'index\\.js'].join('|');
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden})`, message: `${layer} imports only from the layers below it.` }];
  const restrictedGlobals = layer === 'cad' ? [] : ['process', 'Buffer', 'require'];
  if (layer !== 'cad') patterns.push({ regex: '^node:', message: 'Only cad may use Node.' });
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...restrictedGlobals],
    },
  };
});

export default [
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'prefer-const': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'hypot', message: 'It is slow and allocates.' },
        { object: 'Math', property: 'random', message: 'Take a seeded Random from the caller.' },
      ],
    },
  },
  {
    files: ['src/**'],
    ignores: ['src/shapetypes/**'],
    rules: {
      'no-restricted-syntax': ['error', { selector: 'ClassBody', message: 'Only the facade has classes.' }],
    },
  },
  {
    files: ['src/**'],
    plugins: { shapekernel: { rules: { 'no-exported-array': noExportedArray } } },
    rules: { 'shapekernel/no-exported-array': 'error' },
  },
  ...layerRules,
];
