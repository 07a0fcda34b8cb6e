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
} from '../../packing/secrets';
import { SteadyFile } from './steady-file';

const toText = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');

/** Looks for a secret in a file that comes in pieces. */
export class SecretScan {
  secret: string | undefined;
  /** The last piece as text, after enough of the one before that no match is cut in two. */
  piece = '';

  constructor(private readonly path: string) {}

  push(chunk: Uint8Array): void {
    const find = this.piece.length < OVERLAP ? secretInHead : secretInPiece;
    this.piece = this.piece.slice(-OVERLAP) + toText(chunk);
    this.secret ??= find(this.path, this.piece);
  }
}

/** Why a file may not ship, as a phrase to put after its path. */
export async function inspect(
  { path, isNamed }: Pick<Shipped, 'path' | 'isNamed'>,
  file: Pick<SteadyFile, 'path' | 'read'>,
  signer: Signer | undefined,
): Promise<string | undefined> {
  const scan = new SecretScan(path);
  for await (const chunk of file.read()) {
    scan.push(chunk);
    if (signer?.copy?.test(scan.piece)) return IS_SIGNING_KEY;
  }
  const { secret } = scan;
  if (secret === A_PRIVATE_KEY && (await signer?.isKeyIn?.(file.path))) return IS_SIGNING_KEY;
  return secret && !isNamed ? whySecretStops(secret) : undefined;
}
