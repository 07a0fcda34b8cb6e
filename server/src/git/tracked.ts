import { ancestors, child, dirname, relative } from '../base/paths';
import { MIB } from '../base/wording';
import type { Disk } from '../disk/disk';
import { query } from '../engine/query';
import { gitFolderOf, GITIGNORE, ignoresIn } from './ignores';
import { type GitIndex, readGitIndex } from './index-file';

// What a git repository holds.

const MAX_INDEX_BYTES = 64 * MIB;

/** The paths that git tracks. Undefined if they cannot be read. */
const trackedIn = query((disk: Disk, repository: string): ReadonlySet<string> | undefined => {
  const { own, common } = gitFolderOf(disk, repository);
  if (!disk.stat(child(own, 'index'))) return new Set();
  const hashBytes = /^\s*objectformat\s*=\s*sha256/im.test(disk.text(child(common, 'config'), MIB) ?? '') ? 32 : 20;
  const read = (name: string): GitIndex | undefined => {
    const bytes = disk.bytes(child(own, name), MAX_INDEX_BYTES);
    return bytes && bytes.length < MAX_INDEX_BYTES ? readGitIndex(bytes, hashBytes) : undefined;
  };
  const index = read('index');
  if (!index?.shared) return index && new Set(index.paths);
  const { hash, isDeleted } = index.shared;
  const shared = read(`sharedindex.${hash}`)?.paths.filter((_, position) => !isDeleted(position));
  return shared && new Set([...shared, ...index.paths]);
});

/** Git keeps a file that was added by force, although it ignores it. */
export const isLeftOutByGit = query((disk: Disk, path: string): boolean | undefined => {
  const folders = ancestors(dirname(path));
  const depth = folders.findIndex((folder) => disk.has(folder, '.git'));
  const repository = folders[depth];
  const isIgnored = [path, ...folders]
    .slice(0, depth + 1)
    .some((each) => ignoresIn(disk, dirname(each)).covers(each, each !== path));
  if (repository === undefined) return false;
  const hasUnreadRules = (folder: string): boolean =>
    disk.has(folder, GITIGNORE) && disk.text(child(folder, GITIGNORE), MIB) === undefined;
  if (!isIgnored && !folders.slice(0, depth + 1).some(hasUnreadRules)) return false;
  const tracked = trackedIn(disk, repository);
  // A sparse index has one entry for a folder that is not checked out, and does not say what is in it.
  const isSparse = folders.slice(0, depth).some((folder) => tracked?.has(`${relative(repository, folder)}/`));
  if (!tracked || isSparse) return undefined;
  if (tracked.has(relative(repository, path))) return false;
  // Otherwise only a .gitignore that was not read could ignore it.
  return isIgnored || undefined;
});
