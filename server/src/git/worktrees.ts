// Two worktrees of one repository hold the same packages. Those must not count as duplicates of each other.
import { child, dirname, isAbsolute, isWithin } from '../base/paths';
import { Disk } from '../disk/disk';
import { type Query, query, sameData } from '../engine/query';
import { gitFolderOf } from './ignores';

/** A checkout that has a sibling: the folder of the repository that they share, and its own top folder. */
export type Checkout = readonly [repository: string, top: string];

/** Those that a folder lies in, the nearest first. There are several for a submodule in a worktree. */
export const checkoutsAround: Query<Disk, [folder: string], readonly Checkout[]> = query(
  (disk, folder) => {
    if (disk.isRemote(folder)) return [];
    const above = dirname(folder) === folder ? [] : checkoutsAround(disk, dirname(folder));
    if (!disk.has(folder, '.git')) return above;
    const { common } = gitFolderOf(disk, folder);
    if (!disk.stat(child(common, 'worktrees'))) return above;
    const repository = disk.realPath(common) ?? common;
    return [[repository, disk.realPath(folder) ?? folder], ...above.filter(([each]) => each !== repository)];
  },
  { equals: sameData },
);

export const checkoutsOf = (disk: Disk, path: string): readonly Checkout[] =>
  isAbsolute(path) ? checkoutsAround(disk, dirname(path)) : [];

export const isStrangerTo = (disk: Disk, own: readonly Checkout[], path: string): boolean =>
  own.length > 0 &&
  checkoutsOf(disk, path).some(([repository, top]) => own.some((each) => each[0] === repository && each[1] !== top));

/** The tops of the worktrees that hold these files and lie below a root. A search from the root skips one that git ignores. */
export function worktreesBelow(disk: Disk, roots: readonly string[], paths: readonly string[]): string[] {
  const tops = new Set(paths.flatMap((path) => checkoutsOf(disk, path).map(([, top]) => top)));
  return [...tops].filter((top) => roots.some((root) => root !== top && isWithin(disk.realPath(root) ?? root, top)));
}
