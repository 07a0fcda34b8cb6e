import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { loadManifest, readSummary } from '../../server/src/workspace/manifests';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryDisk } from '../support/memory-disk';
import { filesIn, otherApp, textOf, withText } from '../support/packages';

const [A, B] = ['/w/a/manifest.json', '/w/b/manifest.json'];

/** Indexes two apps and then changes both on the disk, so that a manifest that is read again has the version 9.0.0. */
function versionsAfterIndexing(paths, { length = 0, isSnapshot = true } = {}) {
  const app = (id, version) => otherApp(id, { '/version': version });
  const padded = (id) => withText(app(id, '1.0.0'), textOf(app(id, '1.0.0')).padEnd(length));
  const disk = new MemoryDisk({ ...filesIn('/w/a', padded('a')), ...filesIn('/w/b', padded('b')) });
  const workspace = new Workspace({ formats, local: disk, isSnapshot, onFailure: (what) => expect.fail(what) });
  for (const path of [A, B]) readSummary(workspace, path);
  disk.files.set(A, textOf(app('a', '9.0.0')));
  disk.files.set(B, textOf(app('b', '9.0.0')));
  return paths.map((path) => JSON.parse(loadManifest(workspace, path).document.text).version);
}

test('a snapshot keeps each parsed manifest until its first use', () => {
  expect(versionsAfterIndexing([A, B, A])).toEqual(['1.0.0', '1.0.0', '9.0.0']);
});

test('a snapshot keeps 8 million characters, and reads the remaining manifests again', () => {
  expect(versionsAfterIndexing([A, B], { length: 4_000_000 })).toEqual(['1.0.0', '1.0.0']);
  expect(versionsAfterIndexing([A, B], { length: 4_000_001 })).toEqual(['1.0.0', '9.0.0']);
});

test('a workspace that follows changes keeps none', () => {
  expect(versionsAfterIndexing([A, B], { isSnapshot: false })).toEqual(['9.0.0', '9.0.0']);
});
