import { type FileHandle, open } from 'node:fs/promises';
import { KIB } from '../../base/wording';
import type { SigningTools } from '../../core/archive';
import { asFileError } from '../file-system';
import { exportGpgKey, findGpgKey, signWithGpg } from './gpg';

/** From where it stands and only so far, since a CI job may give its secret through a pipe, in several writes. */
async function readHead(file: FileHandle): Promise<string> {
  const buffer = Buffer.alloc(KIB);
  let length = 0;
  for (let last = -1; last !== 0 && length < buffer.length; length += last) {
    ({ bytesRead: last } = await file.read(buffer, length, buffer.length - length, null));
  }
  return buffer.toString('utf8', 0, length);
}

async function readKeyFile(path: string): Promise<string> {
  try {
    const file = await open(path);
    return await readHead(file).finally(() => file.close());
  } catch (error) {
    throw asFileError(path, error);
  }
}

export const signingTools = (signal: AbortSignal): SigningTools => ({
  readKeyFile,
  findGpgKey: (choice) => findGpgKey(choice, signal),
  signWithGpg: (keyId, text) => signWithGpg(keyId, text, signal),
  exportGpgKey: (fingerprint) => exportGpgKey(fingerprint, signal),
});
