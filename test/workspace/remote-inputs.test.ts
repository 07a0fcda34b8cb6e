import { expect, onTestFinished, test, vi } from 'vitest';
import { ABSENT, FileError, FORBIDDEN, orThrow, OUTSIDE } from '../../server/src/disk/file-system';
import { Job } from '../../server/src/engine/jobs';
import { step } from '../../server/src/engine/steps';
import { Workspace } from '../../server/src/workspace/workspace';
import { link, MemoryDisk } from '../support/memory-disk';

/** `fails` gives the reason for which a read fails, if it does. */
function remoteDisk(files, fails = () => undefined) {
  const memory = new MemoryDisk(files);
  const read = vi.fn(async (path) =>
    orThrow(fails() ? new FileError(path, fails()) : memory.read(path, (size) => size).bytes),
  );
  const list = vi.fn(async (path) => memory.list(path));
  const workspace = new Workspace({
    formats: [],
    remote: { owns: () => true, list, read, stat: async (path) => memory.stat(path) },
  });
  workspace.roots.set(['/top/w']);
  return { memory, read, list, workspace, disk: workspace.disk, ask: (compute) => new Job(step(compute)).result };
}

test('a file is fetched once, and again only after an event about it', async () => {
  const { memory, disk, read, ask } = remoteDisk({ '/top/w/a': 'abcd', '/top/w/b': '' });
  const middle = () => ask(() => String(Buffer.from(disk.bytes('/top/w/a', 2, 1))));
  expect(await middle()).toBe('bc');
  memory.files.set('/top/w/a', 'abXd');
  disk.invalidate(['/top/w/b']);
  expect([await middle(), read.mock.calls.length]).toEqual(['bc', 1]);
  disk.invalidate(['/top/w/a']);
  expect(await middle()).toBe('bX');
});

test('fetched files are revalidated only where that is asked for', async () => {
  const { memory, workspace, disk, ask } = remoteDisk({ '/top/w/a': 'old' });
  const text = () => ask(() => disk.text('/top/w/a', 9));
  await text();
  memory.files.set('/top/w/a', 'new');
  const after = async (upTo) => (await new Job(workspace.revalidate(upTo)).result, text());
  expect([await after('local'), await after('remote')]).toEqual(['old', 'new']);
});

test('the folders above the workspace are not asked for, and those beside it are', async () => {
  const { disk, list, ask } = remoteDisk({ '/top/w/a': '', '/top/x/b': '' });
  expect([(await ask(() => disk.listOrError('/top'))).reason, list.mock.calls]).toEqual([OUTSIDE, []]);
  expect([...(await ask(() => disk.list('/top/x')))]).toEqual([['b', 'file']]);
});

test('a listing answers for folders and absent files, and a link has no known target', async () => {
  const { disk, ask } = remoteDisk({ '/top/w/d/a': 'abc', '/top/w/l': link('d/a') });
  const paths = ['/top/w', '/top/w/d', '/top/w/d/a', '/top/w/l', '/top/w/gone'];
  expect(await ask(() => paths.map((path) => disk.stat(path)?.size))).toEqual([0, 0, 3, 3, undefined]);
  expect(await ask(() => ['/top/w/d/a', '/top/w/l'].map((path) => disk.realPath(path)))).toEqual([
    '/top/w/d/a',
    undefined,
  ]);
});

test.each([
  ['cannot be read', [250, 500, 1000]],
  [ABSENT, []],
  [FORBIDDEN, []],
])('a file that %s is fetched again after %j ms', async (reason, expected) => {
  const retries = [];
  const timer = vi.spyOn(globalThis, 'setTimeout').mockImplementation((retry, delay) => retries.push({ retry, delay }));
  onTestFinished(() => timer.mockRestore());
  const { disk, ask } = remoteDisk({ '/top/w/a': '' }, () => reason);
  for (let round = 0; round < 3; round++) {
    await ask(() => disk.text('/top/w/a', 9));
    retries[round]?.retry();
  }
  expect(retries.map(({ delay }) => delay)).toEqual(expected);
});
