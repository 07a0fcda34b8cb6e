import { FileError } from '../disk/file-system';
import { decode } from '../document/encoding';
import type { Replacement } from '../node/write';
import type { Run } from './command';

/** A file's new content, with its byte-order mark as it was. Throws a `FileError` where the saved file is not `before`. */
export function replacementOf({ workspace }: Run, path: string, before: string, after: string): Replacement {
  const { bytes } = workspace.disk.read(path, (size) => size);
  const { text, encoding, exact } = decode(bytes);
  if (text !== before) throw new FileError(path, 'has changed since it was read');
  if (!encoding.startsWith('UTF-8') || !exact) throw new FileError(path, 'is not saved as UTF-8');
  return { path, expected: bytes, text: (encoding === 'UTF-8' ? '' : '\uFEFF') + after };
}
