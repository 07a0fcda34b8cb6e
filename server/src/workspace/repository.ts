import { ancestors, child, dirname, relative } from '../base/paths';
import { MIB } from '../base/wording';
import { query } from '../engine/query';
import type { Disk } from './disk';
import { gitFolderOf, ignoresIn } from './ignores';

// What a git repository holds.

const MAX_INDEX_BYTES = 64 * MIB;
// Later versions of the index shorten each path by the one before it.
const LAST_PLAIN_VERSION = 3;

/** The index as text, in which each tracked path stands whole. Nothing where it cannot be searched. */
const indexIn = query((disk: Disk, repository: string): string | undefined => {
  const path = child(gitFolderOf(disk, repository).own, 'index');
  if (!disk.stat(path)) return '';
  const bytes = disk.bytes(path, MAX_INDEX_BYTES);
  const isPlain = bytes && bytes.length < MAX_INDEX_BYTES && (bytes[7] ?? 0) <= LAST_PLAIN_VERSION;
  return isPlain ? new TextDecoder().decode(bytes) : undefined;
});

/** Git keeps a file that was added by force, although it ignores it. */
export const isLeftOutByGit = query((disk: Disk, path: string): boolean | undefined => {
  const folders = ancestors(dirname(path));
  const depth = folders.findIndex((folder) => disk.has(folder, '.git'));
  const repository = folders[depth];
  const isIgnored = [path, ...folders]
    .slice(0, depth + 1)
    .some((each) => ignoresIn(disk, dirname(each)).covers(each, each !== path));
  if (repository === undefined || !isIgnored) return false;
  const index = indexIn(disk, repository);
  return index === undefined ? undefined : !index.includes(`${relative(repository, path)}\0`);
});
