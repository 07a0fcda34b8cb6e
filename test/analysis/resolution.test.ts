import fc from 'fast-check';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { resolveForBundler } from '../../server/src/analysis/modules/resolution/bundler';
import { findTsconfig } from '../../server/src/analysis/modules/resolution/tsconfig';
import { isWithin } from '../../server/src/base/paths';
import { PackageFolder } from '../../server/src/workspace/package-folder';
import { Workspace } from '../../server/src/workspace/workspace';
import { holds } from '../fuzz/budget';
import { MemoryDisk } from '../support/memory-disk';

function resolved(tree, specifier) {
  const workspace = new Workspace({ formats: [], local: new MemoryDisk(tree) });
  workspace.roots.set(['/w']);
  const files = new PackageFolder(workspace, '/w/app');
  const target = resolveForBundler(files, '/w/app/src', specifier, findTsconfig(files, '/w/app/src/App.tsx'));
  return target.path ?? target.is;
}

/** Scripts before declarations, since a script is what runs. */
function resolvedByTypeScript(tree, specifier) {
  const host = {
    useCaseSensitiveFileNames: true,
    readDirectory: () => [],
    fileExists: (path) => path in tree,
    readFile: (path) => tree[path],
    directoryExists: (folder) => Object.keys(tree).some((path) => isWithin(folder.replace(/(?<=.)\/$/, ''), path)),
  };
  const { options } = ts.parseJsonConfigFileContent(
    JSON.parse(tree['/w/app/tsconfig.json']),
    host,
    '/w/app',
    {},
    '/w/app/tsconfig.json',
  );
  const find = (more) =>
    ts.resolveModuleName(
      specifier,
      '/w/app/src/App.tsx',
      {
        ...options,
        ...more,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        module: ts.ModuleKind.ESNext,
        resolveJsonModule: true,
      },
      host,
    ).resolvedModule?.resolvedFileName;
  return find({ noDtsResolution: true }) ?? find({});
}

const STEMS = ['src/a', 'src/a/index', 'src/a.csv', 'lib/a', 'a'];
const paths = fc
  .tuple(fc.constantFrom(...STEMS), fc.constantFrom('.ts', '.tsx', '.js', '.jsx', '.d.ts'))
  .map((parts) => `/w/app/${parts.join('')}`);
const aliases = fc.record(
  {
    baseUrl: fc.constantFrom('.', 'src', 'app/lib'),
    paths: fc.constantFrom(
      { '@/*': ['./src/*'] },
      { '@/*': ['./lib/*', './*'], '@/a': ['./app/src/a.csv'] },
      { '*': ['${configDir}/lib/*'] },
      { '@/*': ['./x/*'], '@/a.*': ['./src/a.*'] },
    ),
  },
  { requiredKeys: [] },
);
const specifiers = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('./', '../', '../lib/', '@/', '', 'src/'),
      fc.constantFrom('a', 'a/', 'a.js', 'a.jsx', 'a.csv', 'a/index'),
    )
    .map((parts) => parts.join('')),
  fc.constant('#a'),
);

test('an import leads where TypeScript says', () => {
  const property = fc.property(
    fc.array(paths, { minLength: 2, maxLength: 8 }),
    aliases,
    aliases,
    specifiers,
    (files, own, base, specifier) => {
      const tree = {
        ...Object.fromEntries(files.map((path) => [path, ''])),
        '/w/base.json': JSON.stringify({ compilerOptions: base }),
        '/w/app/tsconfig.json': JSON.stringify({ extends: '../base', compilerOptions: own }),
        '/w/app/package.json': JSON.stringify({ imports: { '#*': './src/*.js' } }),
      };
      const expected = resolvedByTypeScript(tree, specifier);
      expect(resolved(tree, specifier)).toEqual(expected ?? expect.stringMatching(/^(?:package|unknown)$/));
    },
  );
  holds(2000, property);
});

const KIT = { '/w/packages/kit/src/index.ts': '', '/w/packages/kit/src/hooks.ts': '' };
const kit = (fields) => ({ ...KIT, '/w/packages/kit/package.json': JSON.stringify({ name: '@a/kit', ...fields }) });
const INDEX = '/w/packages/kit/src/index.ts';
const own = (fields) => ({ '/w/app/package.json': JSON.stringify(fields) });
const NPM = { '/w/package.json': '{"workspaces": ["packages/*"]}' };

test.each([
  [{ ...NPM, ...kit({ main: 'dist/index.js' }) }, '@a/kit', '/w/packages/kit/src/index.ts'],
  [
    { ...NPM, ...kit({ exports: { './*': { import: './src/*.ts' } } }) },
    '@a/kit/hooks',
    '/w/packages/kit/src/hooks.ts',
  ],
  [
    { '/w/pnpm-workspace.yaml': "packages:\n  - 'packages/**' # all\nother: 1", ...kit({}) },
    '@a/kit',
    '/w/packages/kit/src/index.ts',
  ],
  [
    { '/w/app/package.json': '{"dependencies": {"kit": "file:../packages/kit"}}', ...kit({}) },
    'kit',
    '/w/packages/kit/src/index.ts',
  ],
  [{ '/w/app/package.json': '{"dependencies": {"kit": "workspace:*"}}' }, 'kit', 'unknown'],
  [{ ...NPM, ...kit({}) }, 'react', 'package'],
  [NPM, '~/a', 'unknown'],
  [{ ...NPM, ...kit({ main: 'built/index.js', types: 'built/index.d.ts' }) }, '@a/kit', INDEX],
  [{ ...NPM, ...kit({ exports: './built/bundle.js' }) }, '@a/kit', INDEX],
  [{ ...own({ dependencies: { kit: '../packages/kit' } }), ...kit({}) }, 'kit', INDEX],
  [{ ...NPM, ...own({ imports: { '#kit': '@a/kit' } }), ...kit({}) }, '#kit', INDEX],
  [own({ imports: { '#react': 'react' } }), '#react', 'package'],
  [
    { ...own({ name: 'app', exports: { './ids': './src/ids.ts' } }), '/w/app/src/ids.ts': '' },
    'app/ids',
    '/w/app/src/ids.ts',
  ],
])('packages of the workspace are read, and no others: %#', (tree, specifier, expected) => {
  expect(resolved(tree, specifier)).toBe(expected);
});

const aliasTo = (folder, more = {}) =>
  JSON.stringify({ compilerOptions: { paths: { 'parts/*': [`${folder}/*`] } }, ...more });
const PARTS = { '/w/app/right/a.ts': '', '/w/app/wrong/a.ts': '' };

test.each([
  [{ include: ['*.config.ts'] }, { include: ['src'] }],
  [{ files: ['vite.config.ts'] }, { include: ['./src/**/*.tsx'] }],
  [{ include: ['src'], exclude: ['src/*.tsx'] }, { files: ['src/App.tsx'] }],
  [{ extends: './node.json' }, {}],
])('the referenced config that covers the script counts: %j', (first, second) => {
  const tree = {
    ...PARTS,
    '/w/app/tsconfig.json': JSON.stringify({
      files: [],
      compilerOptions: { baseUrl: '.' },
      references: [{ path: './a.json' }, { path: './b.json' }],
    }),
    '/w/app/node.json': '{"include": ["tools"]}',
    '/w/app/a.json': aliasTo('./wrong', first),
    '/w/app/b.json': aliasTo('./right', second),
  };
  expect(resolved(tree, 'parts/a')).toBe('/w/app/right/a.ts');
});

test.each([
  ['base/web', { exports: { './web': './configs/web.json' } }],
  ['base', { exports: { '.': { types: './configs/web.json' } } }],
  ['base', { tsconfig: './configs/web.json' }],
])('"extends": %s goes through the package.json %j', (name, fields) => {
  const tree = {
    ...PARTS,
    '/w/app/tsconfig.json': JSON.stringify({ extends: name }),
    '/w/node_modules/base/package.json': JSON.stringify({ name: 'base', ...fields }),
    '/w/node_modules/base/configs/web.json': aliasTo('${configDir}/right'),
  };
  expect([resolved(tree, 'parts/a'), resolvedByTypeScript(tree, 'parts/a')]).toEqual(
    Array(2).fill('/w/app/right/a.ts'),
  );
});

test('where "extends" leads nowhere, only a declared dependency is known to be a package', () => {
  const tree = {
    '/w/app/tsconfig.json': '{"extends": "gone"}',
    '/w/package.json': '{"peerDependencies": {"react": "*"}}',
  };
  expect(['parts/a', 'react', 'node:fs'].map((specifier) => resolved(tree, specifier))).toEqual([
    'unknown',
    'package',
    'package',
  ]);
});

test('of several configs in "extends", the last counts', () => {
  const tree = {
    ...PARTS,
    '/w/app/tsconfig.json': JSON.stringify({ extends: ['./first.json', './last.json'] }),
    '/w/app/first.json': aliasTo('./wrong'),
    '/w/app/last.json': aliasTo('./right'),
  };
  expect([resolved(tree, 'parts/a'), resolvedByTypeScript(tree, 'parts/a')]).toEqual(
    Array(2).fill('/w/app/right/a.ts'),
  );
});
