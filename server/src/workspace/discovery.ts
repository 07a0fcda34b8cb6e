import { ancestors, basename, child, dirname, isWithin } from '../base/paths';
import type { FileError } from './file-system';
import { Ignores, isAlwaysSkipped } from './ignores';
import type { Snapshot } from './snapshot';
import { type Visit, walk } from './walk';

/** A link to a manifest that the same search finds anyway is not a second package. */
function isOwnFile({ disk, workspace }: Snapshot, root: string, link: string): boolean {
  const { fileSystem } = disk;
  const target = fileSystem.realPath(link);
  if (!target || fileSystem.stat(link)?.kind !== 'file') return false;
  return !(isWithin(fileSystem.realPath(root) ?? root, target) && workspace.fileNames.has(basename(target)));
}

export const isExcludedFolder = (snapshot: Snapshot, folder: string): boolean =>
  snapshot.policyFor(folder).excludes(folder, true);

/** The files with a manifest's name in one folder of a search from `root`. */
export function candidatesIn(snapshot: Snapshot, root: string, { folder, listing, ignores }: Visit): string[] {
  const paths: string[] = [];
  for (const name of snapshot.workspace.fileNames) {
    const kind = listing.get(name);
    const path = kind && child(folder, name);
    if (
      path &&
      (kind === 'file' || (kind === 'link' && isOwnFile(snapshot, root, path))) &&
      !ignores?.covers(path, false)
    ) {
      paths.push(path);
    }
  }
  return paths;
}

/** The folders that a search from `root` goes through. */
export function* searched(
  snapshot: Snapshot,
  root: string,
  onUnreadable?: (error: FileError) => void,
): Iterable<Visit> {
  const { disk } = snapshot;
  const skips = (folder: string): boolean => isExcludedFolder(snapshot, folder);
  for (const visited of walk(disk, root, { ignores: Ignores.above(disk, root), skips, onUnreadable })) {
    yield visited;
    disk.forgetMostListings();
  }
}

/** Whether a search from `root` would get as far as `path`. */
export function isSearched(snapshot: Snapshot, root: string, path: string, isFolder: boolean): boolean {
  const { disk } = snapshot;
  let ignores = Ignores.above(disk, root);
  for (const step of ancestors(path)
    .filter((each) => each !== root && isWithin(root, each))
    .reverse()) {
    ignores = ignores.inside(disk, dirname(step));
    if (
      isAlwaysSkipped(basename(step)) ||
      ignores.covers(step, isFolder || step !== path) ||
      snapshot.policyFor(step).excludes(step, isFolder || step !== path)
    ) {
      return false;
    }
  }
  return isFolder || !disk.isLink(path) || isOwnFile(snapshot, root, path);
}
