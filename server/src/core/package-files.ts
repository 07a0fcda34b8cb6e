// A package's files, as rules and their queries read them.
import type { QueryScope } from '../engine/query';
import type { Steps } from '../engine/steps';
import type { OpenedArchive } from './archive';
import { type Cause, fileCause } from './unchecked';

export type Lookup =
  /** `readable` is false for what is there but is not opened: a link that leaves the package, a pipe. */
  | { readonly found: 'file'; readonly path: string; readonly readable: boolean }
  | { readonly found: 'folder'; readonly path: string }
  /** It is there under `spelling`, which differs in letter case or slash direction. */
  | { readonly found: 'misspelt'; readonly path: string; readonly spelling: string }
  /** `isTaken` where no file can be created: a link that dangles, or something else, is in the way. */
  | { readonly found: 'nothing'; readonly path: string; readonly isTaken?: boolean }
  /** A folder on the way could not be read. */
  | { readonly found: 'unknown'; readonly path: string };

export interface FileStat {
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
  /** Absent if the disk has no executable bit. */
  readonly isExecutable?: boolean;
}

/**
 * Returned by a read that has no value, such as one past a limit. It holds the reason, and can be used as the cause of
 * a gap.
 */
export interface Unread extends Cause {
  readonly isUnread: true;
}

/** A walk that has stopped at its limit. */
export interface CutWalk extends Unread {
  readonly entriesSoFar: readonly Entry[];
}

export const isUnread = (result: unknown): result is Unread =>
  typeof result === 'object' && result !== null && 'isUnread' in result;

export const unread = (path: string, reason: string, advice?: string): Unread => ({
  ...fileCause(path, reason, advice),
  isUnread: true,
});

/** For a caller that draws no conclusion from a missing value, such as a fix or a completion. */
export const ifRead = <T>(result: T | Unread): T | undefined => (isUnread(result) ? undefined : result);

export interface Entry {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'link' | 'other' | 'unreadable folder';
}

/** `source` leaves out `.git` and `node_modules`, and `tracked` what git ignores too. */
export type Selection = 'all' | 'source' | 'tracked';

/** The files beside a manifest. Only `find` takes a relative path. */
export interface PackageFiles extends QueryScope {
  readonly folder: string;
  /** The archive that the package lies in, if it does. */
  readonly archive: OpenedArchive | undefined;
  /** Each file that is read is a download. */
  readonly isRemote: boolean;
  /** The scope for a query about one file. It leaves out the drafts of other files, so that trials share cached results. */
  scopeFor(path: string): PackageFiles;
  /** For a path that an author wrote. It also tells how the path is wrong, and whether the file may be opened. */
  find(relativePath: string): Lookup;
  /** For a path that Waybill tries, as when it resolves an import. It mostly needs only the folder's listing. */
  kindAt(path: string): 'file' | 'folder' | undefined;
  /** The size and the mode of a file that was found. It follows links, and gives nothing where they dangle or loop. */
  stat(path: string): FileStat | undefined;
  /** A path without its links. */
  realPath(path: string): string;
  /** Undefined for a folder that cannot be read. */
  namesIn(folder: string): string[] | undefined;
  /** The user's globs for what ships. Later ones override earlier ones. */
  packIncludes(): readonly string[];
  /** Of the saved file. */
  bytes(path: string, length: number, from?: number): Uint8Array | Unread;
  /** An editor's unsaved text takes precedence over the disk. `limit` is in bytes. */
  text(path: string, limit: number): string | Unread;
  /** A phrase to put after the path: "is not open to this user". Undefined for what can be read, and for what is absent. */
  whyUnreadable(path: string): string | undefined;
  /** Whether git leaves a file out of its repository. False outside one, and nothing where it cannot be told. */
  isLeftOutByGit(path: string): boolean | undefined;
  /** The text that an editor holds, if one does. */
  buffer(path: string): string | undefined;
  /** Relative paths for a fix or a completion. They are only the shallowest files, so an absence proves nothing. */
  suggestions(): readonly string[];
  /** What is under the package's folder or `start`, the shallowest first. Links to folders are not followed. */
  walk(which: Selection, start?: string): Steps<Entry[]>;
  walkUpTo(limit: number, which: Selection, start?: string): Steps<Entry[] | CutWalk>;
  /** The saved file's SHA-256 in hex. */
  digest(path: string): string | undefined;
}

/** The path of a file that was found, or why it is never opened. Undefined for anything but a file. */
export function openable(lookup: Lookup | undefined): string | Unread | undefined {
  if (lookup?.found !== 'file') return undefined;
  return lookup.readable
    ? lookup.path
    : unread(lookup.path, 'leads out of the package or is no regular file', 'Put the file itself there.');
}
