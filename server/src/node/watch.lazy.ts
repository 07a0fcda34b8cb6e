import { type FSWatcher, statSync, watch } from 'node:fs';
import { getOrCreate } from '../base/collections';
import { ancestors, basename, dirname } from '../base/paths';
import { nodeFileSystem } from './file-system';

const SETTLE_MS = 100;

/** The entries of one folder that matter. */
interface Interest {
  names: Set<string> | 'all';
}

/** A path is watched through its folder, or while that is absent, through the nearest folder that is there. */
function interestsIn(paths: readonly string[]): Map<string, Interest> {
  const interests = new Map<string, Interest>();
  const isFolder = (path: string): boolean => interests.has(path) || nodeFileSystem.stat(path)?.kind === 'folder';
  for (const path of new Set(paths.flatMap((each) => [each, nodeFileSystem.realPath(each) ?? each]))) {
    if (isFolder(path)) interests.set(path, { names: 'all' });
    const entry = ancestors(path).find((each) => isFolder(dirname(each))) ?? path;
    const { names } = getOrCreate(interests, dirname(entry), (): Interest => ({ names: new Set() }));
    if (names !== 'all') names.add(basename(entry));
  }
  return interests;
}

/** A folder that is deleted and made again is another, which needs a watcher of its own. */
function incarnationOf(folder: string): string {
  const stats = statSync(folder, { throwIfNoEntry: false });
  return `${stats?.ino ?? ''} ${stats?.birthtimeMs ?? ''} ${folder}`;
}

export function watchPaths(update: () => readonly string[], onError: (error: unknown) => void): void {
  const watchers = new Map<string, FSWatcher | undefined>();
  let interests = new Map<string, Interest>();
  let timer: NodeJS.Timeout | undefined;

  const start = (folder: string): FSWatcher | undefined => {
    try {
      return watch(folder, (_event, name) => {
        const names = interests.get(folder)?.names;
        if (names === 'all' || name === null || name === basename(folder) || names?.has(name)) soon();
      }).on('error', soon);
    } catch (error) {
      if (nodeFileSystem.stat(folder)) onError(error);
      return undefined;
    }
  };

  const round = (): void => {
    timer = undefined;
    interests = interestsIn(update());
    const wanted = new Map(Array.from(interests.keys(), (folder) => [incarnationOf(folder), folder]));
    for (const [key, watcher] of watchers) if (!wanted.has(key) && watchers.delete(key)) watcher?.close();
    for (const [key, folder] of wanted) {
      if (watchers.has(key)) continue;
      watchers.set(key, start(folder));
      // The folder may have changed between the reading and the watching.
      soon();
    }
  };

  // The timer is not put off by further events, or a build would keep a round from ever starting.
  function soon(): void {
    timer ??= setTimeout(round, SETTLE_MS);
  }

  round();
}
