import {
  accessSync,
  closeSync,
  constants,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from '../base/paths';
import { FileError, type NewFile } from '../disk/file-system';
import { writeAtomically } from './atomic-write.lazy';
import { onDisk } from './file-system';

/** Cuts the file only once it is written, and puts `before` back if that fails, as it does on a full disk. */
function overwrite(path: string, before: Uint8Array, after: Uint8Array): void {
  const put = (bytes: Uint8Array): void => {
    writeFileSync(path, bytes, { flag: 'r+' });
    truncateSync(path, bytes.length);
  };
  try {
    put(after);
  } catch (error) {
    put(before);
    throw error;
  }
}

/** Windows renames nothing over a file that another program holds open, though it may let it be written. */
function replaceOrOverwrite(path: string, before: Uint8Array, text: string): void {
  try {
    writeAtomically(path, text);
  } catch (error) {
    const isRename = error instanceof Error && 'syscall' in error && error.syscall === 'rename';
    if (process.platform !== 'win32' || !isRename) throw error;
    overwrite(path, before, Buffer.from(text));
  }
}

/** Replaces a file's content, unless it no longer holds `expected`. */
export function replaceFile(path: string, expected: Uint8Array, text: string): void {
  onDisk(path, () => {
    accessSync(path, constants.W_OK);
    if (!readFileSync(path).equals(expected)) throw new FileError(path, 'has changed since it was read');
    // Replacing the file by a rename would break its other hard links.
    if (statSync(path).nlink > 1) overwrite(path, expected, Buffer.from(text));
    else replaceOrOverwrite(path, expected, text);
  });
}

/** Writes all of the files or none, and never over a file or a link that is there. */
export function createFiles(files: readonly NewFile[]): void {
  const created: string[] = [];
  try {
    for (const { path, content, mode } of files) {
      const isScript = typeof content === 'string' && content.startsWith('#!');
      created.push(...[onDisk(dirname(path), () => mkdirSync(dirname(path), { recursive: true })) ?? []].flat());
      onDisk(path, () => {
        const file = openSync(path, 'wx', mode ?? (isScript ? 0o777 : 0o666));
        created.push(path);
        try {
          writeFileSync(file, content);
        } finally {
          closeSync(file);
        }
      });
    }
  } catch (error) {
    for (const path of created) rmSync(path, { recursive: true, force: true });
    throw error;
  }
}

export interface Replacement {
  readonly path: string;
  readonly expected: Uint8Array;
  readonly text: string;
}

/** Changes all of the files or none. `andThen` is the last part of the same change. */
export function replaceFiles(replacements: readonly Replacement[], andThen?: () => void): void {
  const done: Replacement[] = [];
  try {
    for (const each of replacements) {
      replaceFile(each.path, each.expected, each.text);
      done.push(each);
    }
    andThen?.();
  } catch (error) {
    // In place, since a full disk has no room for a copy.
    for (const { path, expected, text } of done) onDisk(path, () => overwrite(path, Buffer.from(text), expected));
    throw error;
  }
}
