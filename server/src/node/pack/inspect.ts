import type { Signer } from '../../core/archive';
import type { Shipped } from '../../features/pack/contents';
import { IS_SIGNING_KEY, SecretScan, whySecretStops } from '../../packing/secrets';
import { SteadyFile } from './steady-file';

// The first reading of each file that ships: its hash, and whether it holds a secret.

export const toText = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

export interface Inspection {
  /** Why the file may not ship, as a phrase to put after its path. */
  readonly obstacle?: string;
  /** It is a library with a private key in it, which ships. */
  readonly hasLibraryKey?: boolean;
}

export async function inspect(
  { path, isNamed }: Pick<Shipped, 'path' | 'isNamed'>,
  file: Pick<SteadyFile, 'read'>,
  signer: Signer | undefined,
): Promise<Inspection> {
  const scan = new SecretScan(path);
  for await (const chunk of file.read()) {
    scan.push(toText(chunk));
    if (signer?.copy?.test(scan.piece)) return { obstacle: IS_SIGNING_KEY };
  }
  const { secret, keys, isLibrary } = scan;
  if ([...keys].some((key) => signer?.isOwnKey?.(key))) return { obstacle: IS_SIGNING_KEY };
  if (!secret || isNamed) return {};
  return isLibrary ? { hasLibraryKey: true } : { obstacle: whySecretStops(secret) };
}
