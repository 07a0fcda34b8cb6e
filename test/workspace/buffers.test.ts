import { expect, test } from 'vitest';
import { MIB } from '../../server/src/base/wording';
import { manifestAt } from '../../server/src/workspace/manifests';
import { liveWorkspace } from '../support/engine';
import { link } from '../support/memory-disk';
import { filesIn, int, textOf, weft } from '../support/packages';

const MANIFEST = '/w/a/manifest.json';

test('a buffer counts under the name that a link gives its file, until it is closed', () => {
  const { buffers } = liveWorkspace({ '/w/a/x.ts': '', '/w/link': link('a') }).workspace;
  const seen = () => ['/w/a/x.ts', '/w/link/x.ts'].map((path) => [buffers.get(path)?.text, buffers.pathOf(path)]);
  buffers.set('/w/other.ts', { text: 'other' });
  buffers.set('/w/link/x.ts', { text: 'typed' });
  expect(seen()).toEqual(Array(2).fill(['typed', '/w/link/x.ts']));
  buffers.set('/w/link/x.ts', undefined);
  expect(seen()).toEqual(Array(2).fill([undefined, undefined]));
});

test.each([
  ['the saved file has', '\uFEFF', '', ['encoding']],
  ['the editor sends', '', '\uFEFF', ['encoding']],
  ['neither has', '', '', []],
])('a byte-order mark that %s', (_who, onDisk, inBuffer, expected) => {
  const { workspace, labelsAt } = liveWorkspace({ ...filesIn('/w/a', int), [MANIFEST]: onDisk + textOf(int) });
  workspace.buffers.set(MANIFEST, { text: inBuffer + textOf(int) });
  expect(labelsAt(MANIFEST)).toEqual(expected);
});

test('a buffer is too large by its bytes', () => {
  const { workspace, labelsAt } = liveWorkspace(filesIn('/w/a', weft));
  const withComment = (text) => (
    workspace.buffers.set('/w/a/wapp.toml', { text: `${textOf(weft)}# ${text}` }),
    labelsAt('/w/a/wapp.toml')
  );
  expect([withComment('e'.repeat(6 * MIB)), withComment('€'.repeat(6 * MIB))]).toEqual([[], ['too-large']]);
});

test('a deleted document is no package, until its file is back', () => {
  const { workspace, labelsAt, remove, write } = liveWorkspace(filesIn('/w/a', int));
  remove(MANIFEST);
  workspace.buffers.set(MANIFEST, { text: textOf(int) });
  expect(labelsAt(MANIFEST)).toEqual([]);
  workspace.buffers.set(MANIFEST, { text: textOf(int), wasDeleted: true });
  expect(labelsAt(MANIFEST)).toBeUndefined();
  write(MANIFEST, '');
  expect(labelsAt(MANIFEST)).toEqual([]);
});

test.each([
  ['none', undefined],
  ['geogram', 'geogram'],
])('the flavour %s that is chosen for a document wins over detection', (chosen, expected) => {
  const { workspace } = liveWorkspace(filesIn('/w/a', int));
  workspace.chosenFlavours.set(new Map([[MANIFEST, chosen]]));
  expect(manifestAt(workspace, MANIFEST)?.format.id).toBe(expected);
});

test.each([
  ['/w/folder/x', '/w/a/x'],
  ['/w/folder/new/y', '/w/a/new/y'],
  ['/w/b/x', '/w/a/x'],
  ['/w/b/other-name', '/w/b/other-name'],
  ['/w/b/z', '/w/b/z'],
  ['/w/away/z', '/v/z'],
])('the canonical path of %s is %s', (path, expected) => {
  const links = {
    '/w/folder': 'a',
    '/w/b/x': '../a/x',
    '/w/b/other-name': '../a/x',
    '/w/b/z': '/v/z',
    '/w/away': '/v',
  };
  const files = Object.fromEntries(Object.entries(links).map(([at, target]) => [at, link(target)]));
  expect(liveWorkspace({ '/w/a/x': '', '/v/z': '', ...files }).workspace.identityOf(path)).toBe(expected);
});
