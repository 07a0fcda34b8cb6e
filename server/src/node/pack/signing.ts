import { open } from 'node:fs/promises';
import { KIB } from '../../base/wording';
import type { SigningTools } from '../../core/archive';
import type { GpgKey } from '../../features/pack/packer';
import { asFileError } from '../file-system';
import { runGpg } from '../programs.lazy';

async function readKeyFile(path: string): Promise<string> {
  try {
    const file = await open(path);
    // From where it stands and only so far, since a CI job may give its secret through a pipe.
    const { buffer, bytesRead } = await file.read(Buffer.alloc(KIB), 0, KIB, null).finally(() => file.close());
    return buffer.toString('utf8', 0, bytesRead);
  } catch (error) {
    throw asFileError(path, error);
  }
}

export const signingTools = (signal: AbortSignal): SigningTools => ({
  readKeyFile,
  signWithGpg: (keyId, text) =>
    runGpg(['--detach-sign', '--armor', '--local-user', keyId, '--output', '-'], text, signal),
});

/** The keys in the user's keyring that can sign. None where there is no gpg. */
export async function gpgKeys(): Promise<GpgKey[]> {
  const listing = await runGpg(['--list-secret-keys', '--with-colons'], '').catch(() => '');
  return listing.split(/^(?=sec:)/m).flatMap((block) => {
    const records = block.split(/\r?\n/).map((line) => line.split(':'));
    const field = (type: string, index: number): string => records.find(([name]) => name === type)?.[index] ?? '';
    const canSign = field('sec', 11).includes('S') && !field('sec', 11).includes('D');
    return canSign ? { fingerprint: field('fpr', 9), owner: field('uid', 9).replaceAll('\\x3a', ':') } : [];
  });
}
