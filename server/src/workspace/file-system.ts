export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export type Listing = ReadonlyMap<string, EntryKind>;

export interface Stat {
  readonly kind: Exclude<EntryKind, 'link'>;
  readonly size: number;
}

export interface Content {
  readonly bytes: Uint8Array;
  /** Of the whole file. */
  readonly size: number;
}

/** All that the engine asks of a disk. Paths are in the form of `base/paths`. */
export interface FileSystem {
  /** Of files that come over a network: some that this run asked for are not here yet, so it will be run again. */
  readonly isLacking?: boolean;
  /** Throws a `FileError`. */
  list(folder: string): Listing;
  /** Follows links. Nothing where there is nothing to follow them to. */
  stat(path: string): Stat | undefined;
  realPath(path: string): string | undefined;
  /** A text that differs once the file has changed, or the folder has other entries. */
  stamp(path: string): string | undefined;
  /**
   * Reads as many bytes as `wanted` asks for. Throws a `FileError`, and never waits on a pipe.
   * It may read them into `scratch`, which must have room.
   */
  read(path: string, wanted: (size: number) => number, from?: number, scratch?: Uint8Array): Content;
}

/** The only reason that proves an absence. */
export const ABSENT = 'does not exist';

/** A file or folder that cannot be read or written. */
export class FileError extends Error {
  constructor(
    readonly path: string,
    /** As it follows the path: "does not exist". */
    readonly reason: string,
  ) {
    super(`${path} ${reason}`);
  }
}

/** What `action` returns, or the `FileError` that it throws. */
export function attempt<T>(action: () => T): T | FileError {
  try {
    return action();
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}
