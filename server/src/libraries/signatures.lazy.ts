import { ed25519 } from '@noble/curves/ed25519';
import { sha256 } from '@noble/hashes/sha2';
import { toHex } from '../base/bytes';

export interface Hasher {
  update(bytes: Uint8Array): unknown;
  digest(): Uint8Array;
}

export const portableHasher = (): Hasher => sha256.create();

/** Whether `signature` is the key's Ed25519 signature of a text's SHA-256. It follows RFC 8032, by which a key of small order signs nothing. Both are hex, of the right length. */
export const signsDigestOf = (text: string, signature: string, key: string): boolean =>
  ed25519.verify(signature, sha256(new TextEncoder().encode(text)), key, { zip215: false });

/** The signature that `signsDigestOf` accepts, by a 32-byte seed. Both are hex. */
export const signDigestOf = (text: string, seed: string): string =>
  toHex(ed25519.sign(sha256(new TextEncoder().encode(text)), seed));

/** Both are hex. */
export const publicKeyOf = (seed: string): string => toHex(ed25519.getPublicKey(seed));
