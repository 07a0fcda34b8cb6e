// A package's files, as rules and their queries read them.
import type { Scope } from '../engine/query';
import type { Steps } from '../engine/steps';
import type { OpenedArchive } from './archive';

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

export interface LinkTarget {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'other';
  readonly size: number;
  /** Absent where the disk has no executable bit. */
  readonly isExecutable?: boolean;
}

export interface Entry {
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'link' | 'other' | 'unreadable folder';
}

/** `source` leaves out `.git` and `node_modules`, and `tracked` what git ignores too. */
export type Selection = 'all' | 'source' | 'tracked';

/** The files beside a manifest. Only `find` takes a relative path. */
export interface PackageFiles extends Scope {
  readonly folder: string;
  /** The archive that the package lies in, if it does. */
  readonly archive: OpenedArchive | undefined;
  /** Each file that is read is a download. */
  readonly isRemote: boolean;
  /** The scope for a query about one file. It has no drafts unless that file has one, so trials share cached results. */
  scopeFor(path: string): PackageFiles;
  find(relativePath: string): Lookup;
  /** What is at a path, with exactly that spelling. It has fewer dependencies than `find`. */
  kindAt(path: string): 'file' | 'folder' | undefined;
  /** The folders in a folder, by their whole paths. */
  foldersIn(folder: string): string[];
  /** Nothing for a folder that cannot be read. */
  namesIn(folder: string): string[] | undefined;
  /** What a path is once its links are followed. Nothing where they dangle or loop. */
  follow(path: string): LinkTarget | undefined;
  /** The user's globs for what ships, those that count most last. */
  packIncludes(): readonly string[];
  /** Of the saved file. */
  bytes(path: string, length: number, from?: number): Uint8Array | undefined;
  /** An unsaved buffer counts over the disk. Nothing for a file that is unreadable or over `limit` bytes. */
  text(path: string, limit: number): string | undefined;
  /** False also where it cannot be told. */
  isAbsent(path: string): boolean;
  /** A phrase to put after the path: "is not open to this user". Nothing for what can be read, and for what is absent. */
  whyUnreadable(path: string): string | undefined;
  /** Whether git leaves a file out of its repository. False outside one, and nothing where it cannot be told. */
  isLeftOutByGit(path: string): boolean | undefined;
  /** The text that an editor holds, if one does. */
  buffer(path: string): string | undefined;
  sizeOf(path: string): number | undefined;
  /** Relative paths to suggest: the shallowest files outside `.git` and `node_modules`. */
  list(): readonly string[];
  /** What is under the package's folder or `start`, the shallowest first. Links to folders are not followed. */
  walk(which: Selection, limit?: number, start?: string): Steps<Entry[]>;
  /** The saved file's SHA-256 in hex. */
  digest(path: string): string | undefined;
}
