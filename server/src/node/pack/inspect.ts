// The first reading of each file that ships: its hash, and whether it holds a secret.
import type { Signer } from '../../core/archive';
import type { Shipped } from '../../features/pack/contents';
import {
  A_PRIVATE_KEY,
  IS_SIGNING_KEY,
  OVERLAP,
  secretInHead,
  secretInPiece,
  whySecretStops,
} from '../../features/pack/secrets';
import { SteadyFile } from './steady-file';

const toText = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

/** Why a file may not ship, as a phrase to put after its path. */
export async function inspect(
  { path, isNamed }: Pick<Shipped, 'path' | 'isNamed'>,
  file: Pick<SteadyFile, 'path' | 'read'>,
  signer: Signer | undefined,
): Promise<string | undefined> {
  let secret: string | undefined;
  let last: string | undefined;
  for await (const chunk of file.read()) {
    const piece = (last?.slice(-OVERLAP) ?? '') + toText(chunk);
    if (signer?.copy?.test(piece)) return IS_SIGNING_KEY;
    secret ??= last === undefined ? secretInHead(path, piece) : secretInPiece(path, piece);
    last = piece;
  }
  if (secret === A_PRIVATE_KEY && (await signer?.isKeyIn?.(file.path))) return IS_SIGNING_KEY;
  return secret && !isNamed ? whySecretStops(secret) : undefined;
}
