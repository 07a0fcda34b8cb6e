// What people bring from other ecosystems. The first fix keeps it, and leaves no finding.
import { expect, test } from 'vitest';
import { applied, checked, messages } from '../support/engine';
import { app, archbase, int, retyped, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

function mended(pkg) {
  const { manifest, findings } = checked(pkg);
  const text = applied(manifest, findings.at(-1).fixes()[0]);
  expect(messages(withText(pkg, text))).toEqual([]);
  return text;
}

const SAM = { name: 'Sam', email: 'sam@example.org', url: 'https://example.org' };
const SAM_LINE = 'Sam <sam@example.org> (https://example.org)';
const RSYNC = { name: 'rsync', min_version: '3.2' };
const SIZE = { description: 'The size', type: 'number', default: 1 };
const GIT = 'https://example.org/app.git';

test.each([
  [archbase, { '/author': SAM_LINE }, { author: SAM }],
  [archbase, { '/author': undefined, '/authors': [SAM_LINE] }, { author: SAM }],
  [archbase, { '/author': undefined, '/publisher': 'Sam' }, { author: { name: 'Sam' } }],
  [archbase, { '/repository': GIT }, { repository: { type: 'git', url: GIT } }],
  [archbase, { '/license': [{ type: 'MIT' }, 'ISC'] }, { license: 'MIT OR ISC' }],
  [archbase, { '/homepage': undefined, '/homepage_url': SAM.url }, { homepage: SAM.url }],
  [app, { '/author': SAM_LINE }, { author: { name: 'Sam <sam@example.org>', url: SAM.url } }],
  [app, { '/repository': { type: 'git', url: `git+${GIT}` } }, { repository: GIT }],
  [int, { '/author': SAM }, { author: SAM_LINE }],
  [int, { '/author': undefined, '/authors': ['A', 'B'] }, { author: 'A, B' }],
  [int, { '/version': '2.1.0', '/package_version': undefined }, { version: '1.0', package_version: '2.1.0' }],
  [int, { '/dependencies': ['rsync (>= 3.2)'] }, { dependencies: [RSYNC] }],
  [int, { '/dependencies': { rsync: '>=3.2', tar: '*' } }, { dependencies: [RSYNC, { name: 'tar' }] }],
  [int, { '/dependencies': undefined, '/Depends': 'rsync (>= 3.2), tar' }, { dependencies: [RSYNC, { name: 'tar' }] }],
  [archbase, { '/window': { width: 500 } }, { window: { defaultWidth: 500 } }],
  [archbase, { '/window': undefined, '/height': 500 }, { window: { defaultHeight: 500 } }],
  [
    archbase,
    { '/contributes/settings': undefined, '/contributes/configuration': { properties: { 'a.size': SIZE } } },
    { contributes: { settings: [{ key: 'a.size', ...SIZE }] } },
  ],
  [tlfsuite, { '/id': undefined, '/identifier': tlfsuite.data.id }, { id: tlfsuite.data.id }],
  [tlfsuite, { '/name': undefined, '/productName': 'Snippets' }, { name: 'Snippets' }],
])('%#: $1', (pkg, written, meant) => {
  expect(JSON.parse(mended(vary(pkg, written)))).toMatchObject(meant);
});

test.each([
  ['[app]', weft, '[package]', '[app]'],
  ['a semicolon at the end', int, '\n}', '\n};'],
])('%s is one slip', (_, pkg, from, to) => {
  expect(messages(retyped(pkg, from, to))).toHaveLength(1);
  expect(mended(retyped(pkg, from, to))).toBe(textOf(pkg));
});
