import { ancestors, dirname } from '../base/paths';
import { KIB } from '../base/wording';

/** The most that one of `FileSystem.chunks` holds. */
export const CHUNK_BYTES = 256 * KIB;

export type EntryKind = 'file' | 'folder' | 'link' | 'other';

export type Listing = ReadonlyMap<string, EntryKind>;

export interface Stat {
  readonly kind: Exclude<EntryKind, 'link'>;
  readonly size: number;
  /** Absent if the disk has no executable bit. */
  readonly isExecutable?: boolean;
  /** Differs once the file has changed, or the folder has other entries. */
  readonly stamp?: string;
}

export interface Content {
  readonly bytes: Uint8Array;
  /** Of the whole file. */
  readonly size: number;
}

/** All that Waybill asks of a local disk. Paths are in the form of `base/paths`. */
export interface FileSystem {
  /** Throws a `FileError`. */
  list(folder: string): Listing;
  /** Follows links. Undefined if there is nothing to follow them to. */
  stat(path: string): Stat | undefined;
  realPath(path: string): string | undefined;

  /** Reads as many bytes as `wanted` asks for. Throws a `FileError`, and never waits on a pipe. */
  read(path: string, wanted: (size: number) => number, from?: number): Content;
  /** A whole file in pieces, each of which must be used before any other is read. Its iterator throws a `FileError`. */
  chunks(path: string): Iterable<Uint8Array>;
}

/** Files that only the editor can reach. Each method rejects with a `FileError`. */
export interface RemoteFileSystem {
  owns(path: string): boolean;
  list(folder: string): Promise<Listing>;
  stat(path: string): Promise<Stat>;
  read(path: string): Promise<Uint8Array>;
}

/** A file system whose every answer is an input of the engine. */
export interface FileInputs extends FileSystem {
  /** Invalidates what is known of these paths. */
  invalidate(changes: Changes): void;
}

/** The paths that file events have named. An editor may name only the top of a new or deleted tree, or only its leaves. */
export class Changes {
  readonly #above: ReadonlySet<string>;

  constructor(readonly paths: ReadonlySet<string>) {
    this.#above = new Set([...paths].flatMap((path) => ancestors(dirname(path))));
  }

  mayAffect(path: string): boolean {
    return this.#above.has(path) || ancestors(path).some((each) => this.paths.has(each));
  }
}

export const OUTSIDE = 'is outside the workspace';
export const FORBIDDEN = 'is not open to this user';

/** The only error after which a file counts as missing. */
export const ABSENT = 'does not exist';

/** A file or folder that cannot be read or written. */
export class FileError extends Error {
  /** Each lazy file of the build has its own copy of this class, and its errors must count in the others too. */
  static override [Symbol.hasInstance](value: unknown): value is FileError {
    return value instanceof Error && value.name === 'FileError';
  }

  override readonly name = 'FileError';

  constructor(
    readonly path: string,
    /** A phrase to put after the path: "does not exist". */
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

export const sameListing = (a: Listing | FileError, b: Listing | FileError): boolean =>
  a instanceof FileError || b instanceof FileError
    ? a instanceof FileError && b instanceof FileError && a.reason === b.reason
    : a.size === b.size && [...a].every(([name, kind]) => b.get(name) === kind);

export function orThrow<T>(result: T | FileError): T {
  if (result instanceof FileError) throw result;
  return result;
}

/** An error such as a network's, which says nothing about the file and may be gone on the next try. */
export const isTransientError = (result: unknown): boolean =>
  result instanceof FileError && result.reason !== ABSENT && result.reason !== FORBIDDEN;

export function* chunksOf(bytes: Uint8Array): Iterable<Uint8Array> {
  for (let from = 0; from < bytes.length; from += CHUNK_BYTES) yield bytes.subarray(from, from + CHUNK_BYTES);
}

export interface NewFile {
  readonly path: string;
  readonly content: string | Uint8Array;
  /** Without it, only a script is executable. */
  readonly mode?: number;
}
