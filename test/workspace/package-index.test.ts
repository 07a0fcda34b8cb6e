import { expect, test, vi } from 'vitest';
import { isWithin } from '../../server/src/base/paths';
import { FileError, FORBIDDEN } from '../../server/src/disk/file-system';
import { runToEnd } from '../../server/src/engine/steps';
import { Watch } from '../../server/src/engine/watch';
import { command } from '../../server/src/formats/archbase/symbols';
import { liveWorkspace } from '../support/engine';
import { filesIn, otherApp, textOf, vary, weft } from '../support/packages';

const [A, B] = ['/w/a/manifest.json', '/w/b/manifest.json'];
const declaring = (id, ...commands) =>
  otherApp(id, { '/contributes': { commands: commands.map(([name, title = 'Run']) => ({ id: name, title })) } });
const twoApps = () =>
  liveWorkspace({ ...filesIn('/w/a', declaring('a', ['a.run'])), ...filesIn('/w/b', declaring('b', ['b.run'])) });

test.each([
  ['a new name', declaring('b', ['b.go']), [['b.go', 'Run', 'b']]],
  ['a new detail', declaring('b', ['b.run', 'Go']), [['b.run', 'Go', 'b']]],
  ['a new name of the package', vary(declaring('b', ['b.run']), { '/displayName': 'Bee' }), [['b.run', 'Run', 'Bee']]],
  ['no name', declaring('b'), []],
])("the neighbours' declarations follow %s", (_change, changed, expected) => {
  const { workspace, write } = twoApps();
  const watch = Watch.of(() => workspace.index.neighboursOf(A).declarations(command));
  expect(watch.read().map(({ name }) => name)).toEqual(['b.run']);
  write(B, textOf(changed));
  expect(watch.read().map(({ name, detail }) => [name, detail])).toEqual(expected.map((each) => each.slice(0, 2)));
  expect(watch.read().map(({ owner }) => owner.name)).toEqual(
    expected.map(() => workspace.index.summaries.get(B).name),
  );
});

test('an edit that only moves a name disturbs nobody who asked for the names', () => {
  const { workspace, write, disk } = twoApps();
  const watch = Watch.of(() => workspace.index.neighboursOf(A).declarations(command));
  const before = watch.read();
  write(B, `\n\n${disk.files.get(B)}`);
  expect(watch.read()[0]).toBe(before[0]);
});

test("a neighbour's occurrence is where it stands now, and a manifest's own is none", () => {
  const { workspace, write, disk } = twoApps();
  const linesOf = (name) =>
    Array.from(
      workspace.index.neighboursOf(A).occurrences(command, name, 'declaration'),
      ({ range }) => range.start.line,
    );
  const [before] = linesOf('b.run');
  write(B, `\n\n${disk.files.get(B)}`);
  expect([linesOf('b.run'), linesOf('a.run')]).toEqual([[before + 2], []]);
});

test('a name has its holders in the order of their paths, whichever came first', () => {
  const { workspace, write } = liveWorkspace({ '/w/README.md': '' });
  for (const id of ['c', 'b']) write(`/w/${id}/manifest.json`, textOf(declaring(id, ['run'])));
  const neighbours = workspace.index.neighboursOf(A);
  expect(Array.from(neighbours.occurrences(command, 'run', 'declaration'), ({ path }) => path)).toEqual([
    B,
    '/w/c/manifest.json',
  ]);
  expect(neighbours.declarations(command).map(({ owner }) => owner.path)).toEqual([B, '/w/c/manifest.json']);
  expect(workspace.index.paths()).toEqual([B, '/w/c/manifest.json']);
});

test('a manifest is counted while it is there and ours', () => {
  const { workspace, write, remove } = twoApps();
  const watch = Watch.of(() => [workspace.index.neighboursOf(B).includesSelf(), workspace.index.paths()]);
  expect(watch.read()).toEqual([true, [A, B]]);
  write(B, '{"name": "a web app"}');
  expect(watch.read()).toEqual([false, [A]]);
  remove(A);
  expect(watch.read()).toEqual([false, []]);
});

test.each(['list', 'read'])('the index is incomplete while a %s fails for a passing reason', (method) => {
  const { workspace, disk, report } = twoApps();
  const isComplete = () => workspace.index.neighboursOf(A).isComplete();
  const working = disk[method].bind(disk);
  const failing =
    (reason) =>
    (path, ...rest) => {
      if (isWithin('/w/b', path)) throw new FileError(path, reason);
      return working(path, ...rest);
    };
  const states = [failing('cannot be used (EIO)'), working, failing(FORBIDDEN)].map((implementation) => {
    vi.spyOn(disk, method).mockImplementation(implementation);
    report(B);
    return isComplete();
  });
  expect(states).toEqual([false, true, true]);
});

test('a package under two roots stays until both are gone', () => {
  const { workspace, report } = liveWorkspace(filesIn('/w/a', weft));
  const paths = [['/w', '/w/a'], ['/w/a'], []].map((folders) => {
    workspace.extent.set({ folders, manifests: [] });
    report();
    return workspace.index.paths();
  });
  expect(paths).toEqual([['/w/a/wapp.toml'], ['/w/a/wapp.toml'], []]);
});

test('the index says when it has work, and has none after an update', () => {
  const { workspace, disk } = twoApps();
  const onPending = (workspace.index.onPending = vi.fn());
  disk.files.delete(B);
  workspace.disk.invalidate([B]);
  expect([workspace.index.isPending, onPending.mock.calls.length > 0]).toEqual([true, true]);
  runToEnd(workspace.index.update());
  expect(workspace.index.isPending).toBe(false);
});
