import { expect, test, vi } from 'vitest';
import { Changes } from '../../server/src/disk/file-system';
import { liveWorkspace } from '../support/engine';
import { link } from '../support/memory-disk';
import { filesIn, textOf, vary, weft } from '../support/packages';

const MANIFEST = '/w/a/wapp.toml';

test('a reported rewrite counts although its stamp is the same', () => {
  const { disk, write, labelsAt } = liveWorkspace({});
  const stat = disk.stat.bind(disk);
  vi.spyOn(disk, 'stat').mockImplementation((path) => stat(path) && { ...stat(path), stamp: 'one tick' });
  for (const [path, content] of Object.entries(filesIn('/w/a', weft))) write(path, content);
  expect(labelsAt(MANIFEST)).toEqual([]);
  write(MANIFEST, textOf(vary(weft, { '/package/version': '1' })));
  expect(labelsAt(MANIFEST)).toEqual(['semver /package/version']);
});

test.each([0, 1000])('an event about a folder covers all under it, among %i others', (count) => {
  const { disk, report, labelsAt } = liveWorkspace(filesIn('/w/a', weft));
  expect(labelsAt(MANIFEST)).toEqual([]);
  disk.files.set('/w/a/app.wasm', 'text');
  report(...Array.from({ length: count }, (_, index) => `/elsewhere/${index}`), '/w');
  expect(labelsAt(MANIFEST)).toEqual(['file-type /runtime/module']);
});

test('an event about a leaf covers the new folders above it', () => {
  const { workspace, write } = liveWorkspace({ '/w/README.md': '' });
  write('/w/a/b/c/wapp.toml', textOf(weft));
  expect(workspace.index.paths()).toEqual(['/w/a/b/c/wapp.toml']);
});

test.each([
  ['/w/a', true],
  ['/w', true],
  ['/w/a/b/c', true],
  ['/w/ab', false],
  ['/w/b', false],
])('an event about /w/a may affect %s: %s', (path, mayAffect) => {
  expect(new Changes(new Set(['/w/a'])).mayAffect(path)).toBe(mayAffect);
});

test('an event about a link renews where it leads', () => {
  const { workspace, write } = liveWorkspace({ '/w/a/x': '', '/w/b/x': '', '/w/link': link('a') });
  expect(workspace.identityOf('/w/link/x')).toBe('/w/a/x');
  write('/w/link', link('b'));
  expect(workspace.identityOf('/w/link/x')).toBe('/w/b/x');
});

test('an entry that changes its kind changes its listing', () => {
  const { workspace, write } = liveWorkspace({ '/w/a': '', '/w/b': '' });
  write('/w/a', link('b'));
  expect(workspace.disk.list('/w').get('a')).toBe('link');
});
