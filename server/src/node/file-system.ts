import {
  closeSync,
  constants,
  type Dirent,
  fstatSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { child, fromWindows } from '../base/paths';
import {
  ABSENT,
  CHUNK_BYTES,
  type EntryKind,
  FileError,
  type FileSystem,
  FORBIDDEN,
  type Stat,
} from '../disk/file-system';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: ABSENT,
  ENOTDIR: ABSENT,
  EDQUOT: 'is on a full disk',
  EACCES: FORBIDDEN,
  // Windows says this also of a rename over a file that is in use.
  EPERM: process.platform === 'win32' ? `is in use by another program, or ${FORBIDDEN}` : FORBIDDEN,
  EBUSY: 'is in use by another program',
  EISDIR: 'is a folder',
  ELOOP: 'is a loop of links',
  EEXIST: 'already exists',
  EFBIG: 'would be larger than this user may write',
  ENOSPC: 'is on a full disk',
  EROFS: 'is on a read-only disk',
};

export const toEnginePath = (...parts: string[]): string =>
  process.platform === 'win32' ? fromWindows(resolve(...parts)) : resolve(...parts);

export const reasonFor = (code: string): string => REASONS[code] ?? `cannot be used (${code})`;

/** Rewords an error of the system. Any other error is left as it is. */
export const asFileError = (path: string, error: unknown): unknown =>
  error instanceof Error && 'code' in error && typeof error.code === 'string'
    ? new FileError(path, reasonFor(error.code))
    : error;

/** Runs a call to the system, and words its failure. */
export function onDisk<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw asFileError(path, error);
  }
}

const kindOf = (entry: Dirent | Stats): Stat['kind'] =>
  entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : 'other';

function orNothing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** On Windows a listing calls every reparse point a link, a OneDrive folder too. */
function confirmedKind(path: string): EntryKind {
  const stats = orNothing(() => lstatSync(path));
  return !stats || stats.isSymbolicLink() ? 'link' : kindOf(stats);
}

/** Fills `bytes` as far as the file goes. */
function readInto(bytes: Uint8Array, descriptor: number, from: number): Uint8Array {
  const { length } = bytes;
  let filled = 0;
  for (let read = -1; filled < length && read !== 0; filled += read) {
    read = readSync(descriptor, bytes, filled, length - filled, from + filled);
  }
  return bytes.subarray(0, filled);
}

function withFile<T>(path: string, use: (descriptor: number, size: number) => T): T {
  return onDisk(path, () => {
    // Without O_NONBLOCK, opening a named pipe waits for a writer.
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    try {
      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new FileError(path, 'is not a regular file');
      return use(descriptor, stats.size);
    } finally {
      closeSync(descriptor);
    }
  });
}

// One for all chunks, since spent buffers would pile up by tens of megabytes before V8 frees them.
const scratch = new Uint8Array(CHUNK_BYTES);

export const nodeFileSystem: FileSystem = {
  list(folder) {
    const listing = new Map<string, EntryKind>();
    for (const entry of onDisk(folder, () => readdirSync(folder, { withFileTypes: true }))) {
      listing.set(entry.name, entry.isSymbolicLink() ? confirmedKind(child(folder, entry.name)) : kindOf(entry));
    }
    return listing;
  },

  stat(path) {
    const stats = orNothing(() => statSync(path, { throwIfNoEntry: false }));
    if (!stats) return undefined;
    const { ino, size, ctimeMs, mode } = stats;
    const isExecutable = process.platform === 'win32' ? undefined : (mode & 0o111) !== 0;
    return { kind: kindOf(stats), size, isExecutable, stamp: `${ino} ${size} ${ctimeMs}` };
  },

  realPath: (path) => orNothing(() => toEnginePath(realpathSync.native(path))),

  read: (path, wanted, from = 0) =>
    withFile(path, (descriptor, size) => {
      const length = Math.max(0, Math.min(size - from, wanted(size)));
      return { size, bytes: readInto(Buffer.allocUnsafe(length), descriptor, from) };
    }),

  // The file is opened for each chunk, since a job that is cancelled never comes back to close it.
  *chunks(path) {
    for (let from = 0; ; from += CHUNK_BYTES) {
      const chunk = withFile(path, (descriptor) => readInto(scratch, descriptor, from));
      yield chunk;
      if (chunk.length < CHUNK_BYTES) return;
    }
  },
};
