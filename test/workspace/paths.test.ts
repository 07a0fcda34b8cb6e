import { expect, test, vi } from 'vitest';
import { ancestors, fromWindows, relative, resolve } from '../../server/src/base/paths';
import { lookUp } from '../../server/src/disk/lookup';
import { toPath, toUri } from '../../server/src/lsp/uris';

test.each([
  ['file:///C:/A/b.json', 'c:/A/b.json'],
  ['file:///c%3A/A/b.json', 'c:/A/b.json'],
  ['file:///c%3A', 'c:/'],
  ['file://Server/share/a', '//server/share/a'],
  ['file:///a%20b/%23c%25/%C3%A9/', '/a b/#c%/é'],
  ['file:///', '/'],
  ['untitled:Untitled-1', 'untitled:Untitled-1'],
])('%s is %s, there and back', (uri, path) => {
  expect([toPath(uri), toPath(toUri(path))]).toEqual([path, path]);
});

test.each(['vscode-vfs://github%2B7b/owner/repo/a%20b.json', 'git:/w/manifest.json?%7B%7D', 'memory:/'])(
  'a path under another scheme leads back to %s',
  (uri) => {
    expect(toUri(toPath(uri))).toBe(uri);
  },
);

test('a share is the same with two slashes or four', () => {
  expect([toPath('file:////Server/share/a'), toPath('file://server/share/a')]).toEqual(
    Array(2).fill('//server/share/a'),
  );
});

test('paths stop at their root', () => {
  expect(ancestors(fromWindows('D:\\a\\b'))).toEqual(['d:/a/b', 'd:/a', 'd:/']);
  expect([resolve('/a', '../../b/./c/'), resolve('c:/a', '../../b')]).toEqual(['/b/c', 'c:/b']);
  expect([relative('/a/b', '/a/bc/d'), relative('/', '/a'), relative('c:/a', 'd:/b')]).toEqual([
    '../bc/d',
    'a',
    'd:/b',
  ]);
});

test('names in the wrong case cost one pass over their folder', () => {
  const listing = new Map(Array.from({ length: 50 }, (_, index) => [`a${index}.png`, 'file']));
  const passes = vi.spyOn(listing, 'keys');
  const disk = { listOrError: () => listing };
  const spellings = Array.from({ length: 50 }, (_, index) => lookUp(disk, '/w', `A${index}.png`).spelling);
  expect([spellings[49], passes.mock.calls.length]).toEqual(['a49.png', 1]);
});
