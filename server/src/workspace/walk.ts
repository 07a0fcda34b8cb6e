import { child } from '../base/paths';
import type { Disk } from './disk';
import { FileError, type Listing } from './file-system';
import { type Ignores, isAlwaysSkipped } from './ignores';

export interface Visit {
  readonly folder: string;
  readonly listing: Listing;
  readonly ignores: Ignores | undefined;
  readonly below: readonly Unvisited[];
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

/** A folder that is still to be visited, with what applies from above. */
export interface Unvisited {
  readonly folder: string;
  readonly inherited: Ignores | undefined;
}

/** Links to folders are not followed, so a walk always ends. */
export function visit(
  disk: Disk,
  { folder, inherited }: Unvisited,
  { everything, skips, onUnreadable }: Omit<WalkOptions, 'ignores'>,
): Visit | undefined {
  const listing = disk.listOrError(folder);
  if (listing instanceof FileError) {
    onUnreadable?.(listing);
    return undefined;
  }
  const ignores = inherited?.inside(disk, folder);
  const below: Unvisited[] = [];
  for (const [name, kind] of listing) {
    if (kind !== 'folder' || (!everything && isAlwaysSkipped(name))) continue;
    const path = child(folder, name);
    if (!ignores?.covers(path, true) && !skips?.(path)) below.push({ folder: path, inherited: ignores });
  }
  return { folder, listing, ignores, below };
}

/** Visits a folder and those under it. */
export function* walk(disk: Disk, start: string, options: WalkOptions): Iterable<Visit> {
  const queue = [{ folder: start, inherited: options.ignores }];
  for (let next; (next = options.shallowFirst ? queue.shift() : queue.pop());) {
    const visited = visit(disk, next, options);
    if (!visited) continue;
    yield visited;
    for (const each of visited.below) queue.push(each);
  }
}
