import { writeFileSync } from 'node:fs';
import writeFileAtomic from 'write-file-atomic';

/**
 * Follows a symbolic link, and keeps the file's mode and owner. Node fills the temporary file,
 * since the library overlooks a short write and on a full disk would put half a file in place.
 */
export const writeAtomically = (path: string, text: string): void =>
  writeFileAtomic.sync(path, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
