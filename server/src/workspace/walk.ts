import { child } from '../base/paths';
import type { Disk } from './disk';
import { FileError, type Listing } from './file-system';
import { type Ignores, isAlwaysSkipped } from './ignores';

export interface Visit {
  readonly folder: string;
  readonly listing: Listing;
  readonly ignores: Ignores | undefined;
}

export interface WalkOptions {
  /** What applies from above. Without it, no `.gitignore` is read. */
  readonly ignores: Ignores | undefined;
  /** Otherwise a folder is finished before its sibling is begun. */
  readonly shallowFirst?: boolean;
  /** `.git` and `node_modules` too. */
  readonly everything?: boolean;
  readonly skips?: (folder: string) => boolean;
  readonly onUnreadable?: (error: FileError) => void;
}

/** Visits a folder and those under it. Links to folders are not followed, so it always ends. */
export function* walk(
  disk: Disk,
  start: string,
  { ignores: above, shallowFirst, everything, skips, onUnreadable }: WalkOptions,
): Iterable<Visit> {
  const queue = [{ folder: start, inherited: above }];
  for (let next; (next = shallowFirst ? queue.shift() : queue.pop());) {
    const { folder, inherited } = next;
    const listing = disk.listOrError(folder);
    if (listing instanceof FileError) {
      onUnreadable?.(listing);
      continue;
    }
    const ignores = inherited?.inside(disk, folder);
    yield { folder, listing, ignores };
    for (const [name, kind] of listing) {
      if (kind !== 'folder' || (!everything && isAlwaysSkipped(name))) continue;
      const path = child(folder, name);
      if (!ignores?.covers(path, true) && !skips?.(path)) queue.push({ folder: path, inherited: ignores });
    }
  }
}
