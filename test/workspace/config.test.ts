import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { readConfig } from '../../server/src/workspace/config';
import { checkAll } from '../support/engine';
import { link, PIPE } from '../support/memory-disk';
import { filesIn, int, vary, weft } from '../support/packages';

const faulty = (name) => vary(int, { '/name': name, '/service': false, '/license': 'Apache 2' });
const packagesIn = (...folders) =>
  Object.assign({}, ...folders.map((folder, index) => filesIn(folder, faulty(`p${index}`))));
const found = (files, options) =>
  checkAll(files, options).results.map(({ manifest, findings }) =>
    `${manifest.path.replace(/\/[^/]*$/, '')} ${findings.map(({ severity }) => severity)}`.trim(),
  );

test('the nearest config counts, alone', () => {
  const files = {
    ...packagesIn('/w/a', '/w/b/c'),
    '/waybill.config.json': '{"rules": {"license": "error"}}',
    '/w/b/waybill.config.json': '{}',
  };
  expect(found(files)).toEqual(['/w/a error', '/w/b/c warning']);
});

test('a config of the first format version keeps its meaning', () => {
  const files = {
    ...packagesIn('/w/app', '/w/site/a', '/w/vendor/a'),
    '/w/legacy/a/manifest.json': '{"name": "old"}',
    ...filesIn('/w/legacy/a', weft),
    '/w/waybill.config.json': readFileSync('test/workspace/config-v1.json'),
  };
  const { results, configProblems } = checkAll(files);
  expect(configProblems).toEqual([]);
  expect(results.map(({ manifest, findings }) => [manifest.path, manifest.format.id, findings.length > 0])).toEqual([
    ['/w/app/manifest.json', 'int', false],
    ['/w/legacy/a/manifest.json', 'int', true],
    ['/w/legacy/a/wapp.toml', 'weft', false],
  ]);
});

test.each(['a', 'a/', './a/**', '**/b', 'a/b/manifest.json', '{a,z}/*/*.json'])(
  'exclude %j covers a/b/manifest.json',
  (glob) => {
    expect(
      found({ ...packagesIn('/w/a/b', '/w/ab'), '/w/waybill.config.json': JSON.stringify({ exclude: [glob] }) }),
    ).toEqual(['/w/ab warning']);
  },
);

test.each([
  ['{"rule": {}}', '"rule" is not a setting. Did you mean "rules"?'],
  ['{"flavors": {}}', '"flavors" is not a setting. Did you mean "flavours"?'],
  ['{"rules": {"semvar": "off"}}', '"semvar" is not a rule. Did you mean "semver"?'],
  ['{"rules": {"semver": "warn"}}', '"warn" is not a value for "semver". Did you mean "warning"?'],
  ['{"rules": {"semver": 0}}', '"semver" must be "error", "info", "warning" or "off".'],
  ['{"flavours": {"a": "wfet"}}', '"wfet" is not a value for "a". Did you mean "weft"?'],
  ['{"exclude": "a"}', '"exclude" must be a list.'],
  ['{"exclude": [""]}', '"exclude" holds an empty glob.'],
  ['[]', 'The config must be an object.'],
  ['{\n"exclude": [],}', 'Line 2: JSON allows no comma after the last item.'],
])('a bad config %j is explained', (text, problem) => {
  expect(checkAll({ ...packagesIn('/w/a'), '/w/waybill.config.json': text }).configProblems).toEqual([problem]);
});

test('a glob that is too long to compile is explained', () => {
  const config = JSON.stringify({ exclude: ['a'.repeat(70_000)], flavours: { ['b'.repeat(70_000)]: 'int' } });
  expect(checkAll({ ...packagesIn('/w/a'), '/w/waybill.config.json': config }).configProblems).toEqual([
    '"exclude" holds a glob of over 4096 characters.',
    '"flavours" holds a glob of over 4096 characters.',
  ]);
});

test('a search obeys nested .gitignore files and those above it, up to the repository', () => {
  const files = {
    ...packagesIn('/r/w/keep', '/r/w/out', '/r/w/sub/out', '/r/w/sub/tmp', '/r/w/node_modules/a', '/r/w/outside'),
    '/.gitignore': 'outside',
    '/r/.git/HEAD': '',
    '/r/.gitignore': 'out/\r\n',
    '/r/w/sub/.gitignore': '!out/\n/tmp',
  };
  expect(found(files, { root: '/r/w' })).toEqual(['/r/w/keep warning', '/r/w/outside warning', '/r/w/sub/out warning']);
  expect(found(files, { root: '/r/w/out' })).toEqual(['/r/w/out warning']);
});

test('a search passes over pipes, loops and second names for a manifest', () => {
  const odd = {
    '/w/p/wapp.toml': PIPE,
    '/w/l/wapp.toml': link('wapp.toml'),
    '/w/up': link('.'),
    '/w/b/manifest.json': link('../a/manifest.json'),
  };
  expect(found({ ...packagesIn('/w/a'), ...odd })).toEqual(['/w/a warning']);
});

test.each(['c:/Users/Zoë/My Apps #1 100%', '//server/share/apps'])(
  'a workspace at %s is checked like any other',
  (root) => {
    const files = { ...packagesIn(`${root}/a`, `${root}/b`), [`${root}/waybill.config.json`]: '{"exclude": ["b"]}' };
    expect(found(files, { root })).toEqual([`${root}/a warning`]);
  },
);

test.each([
  [
    ['vendor/**', '!vendor/ours/**'],
    ['app', 'vendor/ours/a'],
  ],
  [['!vendor/ours/**', 'vendor/**'], ['app']],
  [['vendor', '!vendor/ours', 'vendor/ours/a'], ['app']],
  [['!app'], ['app', 'vendor/(old)', 'vendor/old', 'vendor/ours/a']],
  [['vendor/(old)/**'], ['app', 'vendor/old', 'vendor/ours/a']],
  [['vendor/@(old|ours)'], ['app', 'vendor/(old)']],
  [['vendor\\**'], ['app']],
  [['.//vendor//o*/'], ['app', 'vendor/(old)']],
])('"exclude": %j leaves %j', (exclude, left) => {
  const files = {
    ...packagesIn('/w/app', '/w/vendor/(old)', '/w/vendor/old', '/w/vendor/ours/a'),
    '/w/waybill.config.json': JSON.stringify({ exclude }),
  };
  expect(found(files).sort()).toEqual(left.map((folder) => `/w/${folder} warning`));
});

test.each(['//', '', '!', './'])('the glob %j is a bad config', (glob) => {
  expect(readConfig(formats, JSON.stringify({ exclude: [glob] })).problems).toHaveLength(1);
});

test.each([
  ["the repository's own excludes", { '/w/.git/info/exclude': 'b/' }, ['a']],
  ['a .gitignore over those', { '/w/.git/info/exclude': 'a\nb', '/w/.gitignore': '!b' }, ['b/c']],
  [
    "a worktree's",
    {
      '/w/.git': 'gitdir: /main/.git/worktrees/w\n',
      '/main/.git/worktrees/w/commondir': '../..\n',
      '/main/.git/info/exclude': '/a',
    },
    ['b/c'],
  ],
  ['an outer .gitignore only up to a nested repository', { '/w/.gitignore': 'a\nc', '/w/b/.git/HEAD': '' }, ['b/c']],
])('a search follows %s', (_title, files, left) => {
  expect(found({ ...packagesIn('/w/a', '/w/b/c'), ...files })).toEqual(left.map((folder) => `/w/${folder} warning`));
});

test.each([
  [[{ files: ['a/**'], rules: { license: 'off' } }], ['/w/a', '/w/b warning']],
  [[{ files: ['**', '!a'], rules: { license: 'error' } }], ['/w/a warning', '/w/b error']],
  [[{ files: ['*/manifest.json'], pointers: ['/license'], rules: { license: 'off' } }], ['/w/a', '/w/b']],
  [[{ files: ['**'], pointers: ['/lic', '/name'], rules: { license: 'off' } }], ['/w/a warning', '/w/b warning']],
  [
    [
      { files: ['**'], rules: { license: 'off' } },
      { files: ['b'], rules: { license: 'info' } },
    ],
    ['/w/a', '/w/b info'],
  ],
])('the overrides %j', (overrides, expected) => {
  const files = { ...packagesIn('/w/a', '/w/b'), '/w/waybill.config.json': JSON.stringify({ overrides }) };
  expect(found(files).sort()).toEqual(expected);
});

test.each([
  { rules: { license: 'off' } },
  { files: ['a'] },
  { files: ['a'], rules: { licence: 'off' } },
  { files: ['a'], pointers: ['license'], rules: { license: 'off' } },
])('the override %j is a bad config', (override) => {
  expect(readConfig(formats, JSON.stringify({ overrides: [override] })).problems).toHaveLength(1);
});
