import { createHash } from 'node:crypto';
import type { Hasher } from '../libraries/signatures.lazy';

export const sha256 = (text: string): string => createHash('sha256').update(text).digest('base64');

export const nativeHasher = (): Hasher => createHash('sha256');
