import { createHash } from 'node:crypto';
import type { Hasher } from '../libraries/signatures.lazy';

export const sha256 = (text: string, encoding: 'base64' | 'hex' = 'base64'): string =>
  createHash('sha256').update(text).digest(encoding);

export const nativeHasher = (): Hasher => createHash('sha256');
