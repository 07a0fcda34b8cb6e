import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { UNREADABLE } from '../../server/src/core/examples';
import { ifRead } from '../../server/src/core/package-files';
import { CHUNK_BYTES, FileError, FORBIDDEN, orThrow } from '../../server/src/disk/file-system';
import { query } from '../../server/src/engine/query';
import { runToEnd } from '../../server/src/engine/steps';
import { nodeFileSystem, toEnginePath } from '../../server/src/node/file-system';
import { PackageFolder } from '../../server/src/workspace/package-folder';
import { Workspace } from '../../server/src/workspace/workspace';
import { liveWorkspace } from '../support/engine';
import { link, PIPE } from '../support/memory-disk';
import { scratch } from '../support/scratch';

const FILES = {
  '/w/p/a.txt': 'saved',
  '/w/p/twin': '',
  '/w/p/TWIN': '',
  '/w/p/ui/index.html': '',
  '/w/p/ui/deep/b': '',
  '/w/p/node_modules/c': '',
  '/w/p/.git/HEAD': '',
  '/w/p/.gitignore': 'deep/\na.txt/',
  '/w/p/inside': link('ui'),
  '/w/p/outside': link('../q'),
  '/w/p/dangling': link('gone'),
  '/w/p/pipe': PIPE,
  '/w/p/locked': UNREADABLE,
  '/w/q/d': '',
};

function folderWith(drafts, more = {}) {
  const live = liveWorkspace({ ...FILES, ...more });
  return { ...live, files: new PackageFolder(live.workspace, '/w/p', drafts && new Map(Object.entries(drafts))) };
}

test.each([
  ['./ui//deep/../index.html', { found: 'file', path: '/w/p/ui/index.html', readable: true }],
  ['/w/q/d', { found: 'file', path: '/w/q/d', readable: true }],
  ['inside/index.html', { found: 'file', path: '/w/p/inside/index.html', readable: true }],
  ['outside/d', { found: 'file', path: '/w/p/outside/d', readable: false }],
  ['pipe', { found: 'file', path: '/w/p/pipe', readable: false }],
  ['UI\\Index.html', { found: 'misspelt', path: '/w/p/ui/index.html', spelling: 'ui/index.html' }],
  ['TWIN', { found: 'file', path: '/w/p/TWIN', readable: true }],
  ['Twin', { found: 'nothing', path: '/w/p/Twin' }],
  ['ui', { found: 'folder', path: '/w/p/ui' }],
  ['UI', { found: 'nothing', path: '/w/p/ui', isTaken: true }],
  ['dangling', { found: 'nothing', path: '/w/p/dangling', isTaken: true }],
  ['a.txt/b', { found: 'nothing', path: '/w/p/a.txt/b', isTaken: true }],
])('%s is looked up', (path, expected) => expect(folderWith().files.find(path)).toEqual(expected));

test('a folder that cannot be listed proves no absence, and is said to be unreadable', () => {
  const { files, disk, report } = folderWith();
  const list = disk.list.bind(disk);
  disk.list = (folder) => (folder === '/w/p/ui' ? orThrow(new FileError(folder, FORBIDDEN)) : list(folder));
  report('/w/p/ui');
  expect([files.find('ui/gone').found, files.whyUnreadable('/w/p/ui')]).toEqual(['unknown', FORBIDDEN]);
  expect(runToEnd(files.walk('source'))).toContainEqual({ path: '/w/p/ui', kind: 'unreadable folder' });
});

test.each([
  ['a.txt', 'file', undefined],
  ['ui', 'folder', undefined],
  ['inside', 'folder', undefined],
  ['A.TXT', undefined, undefined],
  ['pipe', undefined, FORBIDDEN],
  ['locked', 'file', FORBIDDEN],
])('what is at %s', (name, kind, why) => {
  const [{ files }, path] = [folderWith(), `/w/p/${name}`];
  expect([files.kindAt(path), files.whyUnreadable(path)]).toEqual([kind, why]);
});

test.each([
  ['all', ['.git/HEAD', 'node_modules/c', 'ui/index.html', 'ui/deep/b']],
  ['source', ['ui/index.html', 'ui/deep/b']],
  ['tracked', ['ui/index.html']],
])('a walk of %s files goes by depth, and follows no link', (which, expected) => {
  const paths = runToEnd(folderWith().files.walk(which)).flatMap(({ path, kind }) =>
    kind === 'file' ? path.slice(5) : [],
  );
  expect(paths).toEqual(['.gitignore', 'TWIN', 'a.txt', 'locked', 'twin', ...expected]);
});

test('a walk stops at its limit, and suggestions and folders leave out what is no source', () => {
  const { files } = folderWith();
  expect(runToEnd(files.walkUpTo(3, 'all'))).toMatchObject({
    message: 'holds over 3 files and folders',
    entriesSoFar: { length: 3 },
  });
  expect(files.suggestions().filter((path) => /^(?:ui|inside|pipe)/.test(path))).toEqual([
    'inside',
    'ui/index.html',
    'ui/deep/b',
  ]);
  expect(files.realPath('/w/p/outside/d')).toBe('/w/q/d');
});

test('a draft counts over a buffer, and that over the disk, but for bytes', () => {
  const read = ({ files }) => [
    files.text('/w/p/a.txt', 9),
    files.text('/w/p/a.txt', 4).message,
    String(Buffer.from(files.bytes('/w/p/a.txt', 2, 1))),
  ];
  const [saved, open, drafted] = [folderWith(), folderWith(), folderWith({ '/w/p/a.txt': 'draft' })];
  for (const { workspace } of [open, drafted]) workspace.buffers.set('/w/p/a.txt', { text: 'typed' });
  expect([saved, open, drafted].map(read)).toEqual([
    ['saved', 'is over 4 bytes', 'av'],
    ['typed', 'is over 4 bytes', 'av'],
    ['draft', 'is over 4 bytes', 'ra'],
  ]);
});

test('a draft of a new file is there, and two drafts share no result', () => {
  const { workspace, files } = folderWith({ '/w/p/new': 'a' });
  expect([
    files.find('new').found,
    files.kindAt('/w/p/new'),
    files.stat('/w/p/new').size,
    files.find('other').found,
  ]).toEqual(['file', 'file', 1, 'nothing']);
  const textOfNew = query((scope) => ifRead(scope.text('/w/p/new', 9)));
  const others = [new Map([['/w/p/new', 'b']]), undefined].map(
    (drafts) => new PackageFolder(workspace, '/w/p', drafts),
  );
  expect([files, ...others].map((scope) => textOfNew(scope))).toEqual(['a', 'b', undefined]);
});

test.each([0, CHUNK_BYTES, CHUNK_BYTES * 2 + 1])('a digest covers all of %i bytes', (size) => {
  const bytes = Buffer.alloc(size, 'no two chunks start alike');
  const expected = createHash('sha256').update(bytes).digest('hex');
  const folder = scratch({ a: bytes });
  const onDisk = new PackageFolder(new Workspace({ formats: [], local: nodeFileSystem }), toEnginePath(folder));
  const { files } = folderWith(undefined, { '/w/p/big': bytes });
  expect([files.digest('/w/p/big'), onDisk.digest(toEnginePath(folder, 'a')), files.digest('/w/p/locked')]).toEqual([
    expected,
    expected,
    undefined,
  ]);
});

describe('git leaves out', () => {
  const index = (version, path) =>
    `DIRC\0\0\0${String.fromCharCode(version)}\0\0\0\x01${'\0'.repeat(62)}${path}${'\0'.repeat(24)}`;
  test.each([
    ['a file in an ignored folder', 'ui/deep/b', {}, true],
    ['no file that was added by force', 'ui/deep/b', { '/w/p/.git/index': index(2, 'ui/deep/b') }, false],
    ['an ignored file that the index lacks', 'ui/deep/b', { '/w/p/.git/index': index(3, 'a.txt') }, true],
    ['no file that only a pattern for folders names', 'a.txt', {}, false],
    ['nothing outside a repository', 'ui/deep/b', { '/w/p/.git/HEAD': undefined }, false],
    ['nothing for a pattern above the repository', 'twin', { '/w/.gitignore': 'p' }, false],
  ])('%s', (_what, path, more, expected) =>
    expect(folderWith(undefined, more).files.isLeftOutByGit(`/w/p/${path}`)).toBe(expected),
  );
});
