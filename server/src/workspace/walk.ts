import { byPath, child } from '../base/paths';
import type { Entry, Selection } from '../core/package-files';
import { Disk } from '../disk/disk';
import { type Steps, stepThrough } from '../engine/steps';
import { ignoresIn, isAlwaysSkipped } from '../git/ignores';

// The one walk through a folder's tree. It follows no link to a folder, so it always ends.

function entriesIn(disk: Disk, folder: string, which: Selection): Entry[] {
  const listing = disk.list(folder);
  if (!listing) return [{ path: folder, kind: 'unreadable folder' }];
  const ignores = which === 'tracked' ? ignoresIn(disk, folder) : undefined;
  return [...listing]
    .filter(([name, kind]) => which === 'all' || kind !== 'folder' || !isAlwaysSkipped(name))
    .map(([name, kind]) => ({ path: child(folder, name), kind }))
    .filter(({ path, kind }) => !ignores?.covers(path, kind === 'folder'))
    .sort(byPath);
}

/** The shallowest first. It stops after the level at which it has `entries` of them, or has gone `depth` folders deep. */
export function* entriesUnder(
  disk: Disk,
  start: string,
  which: Selection,
  { entries: enough = Infinity, depth = Infinity } = {},
): Steps<Entry[]> {
  const entries: Entry[] = [];
  for (let [level, reached] = [[start], 0]; level.length > 0 && entries.length < enough && reached < depth; reached++) {
    const found = (yield* stepThrough(level, (folder) => entriesIn(disk, folder, which))).flat();
    level = found.flatMap(({ path, kind }) => (kind === 'folder' ? path : []));
    for (const entry of found) entries.push(entry);
  }
  return entries;
}
