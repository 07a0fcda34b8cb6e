import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import importX, { createNodeResolver } from 'eslint-plugin-import-x';
import importSort from 'eslint-plugin-simple-import-sort';
import globals from 'globals';
import ts from 'typescript-eslint';

// From the bottom up. Each layer of the server may import only from those below it. See docs/architecture.md.
const PORTABLE = [
  'base',
  'engine',
  'document',
  'libraries',
  'preview',
  'core',
  'packing',
  'analysis',
  'rules',
  'fields',
  'formats',
  'check',
  'disk',
  'git',
  'workspace',
  'features',
];
const LAYERS = [...PORTABLE, 'node', 'cli', 'lsp'];

const FORMATS = readdirSync('server/src/formats', { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

const restrict = (files, patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

/** `flavour` is for one format's folder, which may not import another's. */
function layerRules(layer, index, flavour) {
  const others = FORMATS.filter((each) => each !== flavour);
  const later = [...LAYERS.slice(index + 1), ...(layer === 'lsp' ? ['cli'] : [])];
  const isPortable = PORTABLE.includes(layer);
  return restrict(
    [`server/src/${flavour ? `${layer}/${flavour}` : layer}/**`],
    [
      ...(flavour
        ? [{ regex: `^\\.\\./(?:.*/)?(?:${others.join('|')})(?:/|$)`, message: 'A format knows no other.' }]
        : []),
      {
        regex: `^(?:\\.\\./)+(?:${later.join('|')})(?:/|$)`,
        message: 'Data flows one way: import only from lower layers.',
      },
      ...(isPortable
        ? [
            {
              regex: `^node:|^(?:${builtinModules.join('|')}|vscode-languageserver)(?:/|$)|/program/`,
              message: 'This layer does no I/O and knows no protocol.',
            },
          ]
        : []),
      ...(layer === 'formats'
        ? []
        : [
            {
              regex: `/formats${isPortable ? '' : '(?=/)'}(?!/detect$)`,
              message: 'Only its own folder names a flavour.',
            },
          ]),
    ],
  );
}

export default defineConfig(
  { ignores: ['dist', '.vscode-test', 'examples'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { sort: importSort },
    rules: {
      eqeqeq: 'error',
      curly: ['error', 'multi-line'],
      'sort/imports': ['error', { groups: [['^node:', '^[^.]', '^\\.']] }],
    },
  },
  // No compiler reads the tests, so only the linter can tell of a name that is not there.
  { files: ['test/**/*.ts', '*.mts'], extends: [ts.configs.recommended], rules: { 'no-undef': 'error' } },
  {
    files: ['{client,server,scripts}/**/*.ts'],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': 'off',
    },
  },
  {
    files: ['{client,server,scripts}/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensions: ['.ts'] })],
    },
    // An import of types alone does not count, since it is gone at run time.
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  LAYERS.map((layer, index) => layerRules(layer, index)),
  FORMATS.map((flavour) => layerRules('formats', LAYERS.indexOf('formats'), flavour)),
  // The one part of git/ that needs a machine. Only the command line and the server's start-up load it.
  { files: ['server/src/git/program/**'], rules: { 'no-restricted-imports': 'off' } },
  restrict(
    ['client/**'],
    [
      {
        regex: 'server/src/(?!base/|preview/|document/lines$|lsp/(?:protocol|uris)$)',
        message: 'The client knows no format.',
      },
    ],
  ),
);
