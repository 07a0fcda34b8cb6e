import { groupBy } from '../../base/collections';
import { basename, child, relative } from '../../base/paths';
import { isUnread, type PackageFiles, type Unread, unread } from '../../core/package-files';
import { longQuery } from '../../engine/query';
import type { Steps } from '../../engine/steps';

const MAX_ENTRIES = 200_000;

/** The paths of the files in `payload/`, from the package's folder, by their names. */
export const payloadByName = longQuery(function* (files: PackageFiles): Steps<ReadonlyMap<string, string[]> | Unread> {
  const entries = yield* files.walkUpTo(MAX_ENTRIES, 'all', child(files.folder, 'payload'));
  if (isUnread(entries)) return entries;
  const closed = entries.find(({ kind }) => kind === 'unreadable folder');
  if (closed) return unread(closed.path, 'cannot be read', 'Make it readable.');
  return groupBy(
    entries.flatMap(({ path, kind }) => (kind === 'folder' ? [] : relative(files.folder, path))),
    basename,
  );
});
