import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

// A package imports only from the layers before its own. See docs/architecture.md.
const layers = [
  ['units'],
  ['calc'],
  ['materials'],
  ['members', 'stability', 'connections', 'fire', 'statistics', 'analysis'],
  ['profile'],
  ['elements'],
  ['cib', 'ec5', 'nds', 'as1720', 'historical'],
  ['all'],
];
const before = (name) =>
  layers
    .slice(
      0,
      layers.findIndex((layer) => layer.includes(name)),
    )
    .flat();
const allowed = {
  ...Object.fromEntries(layers.flat().map((name) => [name, before(name)])),
  input: ['units'],
  forces: [...before('cib'), 'input'],
  report: before('elements'),
};

const layerRules = Object.entries(allowed).map(([name, others]) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        paths: builtinModules.map((module) => ({ name: module, message: 'Packages must run in a browser.' })),
        patterns: [
          { regex: '^node:', message: 'Packages must run in a browser.' },
          { regex: `^@timbercodes/(?!(${others.join('|')})(/|$))`, message: `${name} may not import this layer.` },
          { regex: '^\\.\\./.*/src/', message: 'Import another package by its name.' },
        ],
      },
    ],
    'no-restricted-globals': ['error', 'process', 'Buffer', 'window', 'document', 'fetch', 'globalThis'],
  },
}));

export default tseslint.config(
  { ignores: ['**/dist', '**/.turbo', '**/.snippets', '**/.built', '**/.temp'] },
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: { 'no-eval': 'error', 'no-new-func': 'error', eqeqeq: 'error' },
  },
  { files: ['**/*.test.ts'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  layerRules,
  vue.configs['flat/essential'],
  {
    files: ['apps/docs/**/*.vue'],
    languageOptions: { globals: globals.browser, parserOptions: { parser: tseslint.parser } },
  },
);
