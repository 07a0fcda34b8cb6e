import { createHash, generateKeyPairSync, sign } from 'node:crypto';
import { filesIn, vary } from './packages';

const sha256 = (bytes) => createHash('sha256').update(bytes).digest();

/** A signature over a package's files, by Node's own Ed25519, and its public key. */
export function signing(pkg) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const files = Object.entries(filesIn('', pkg)).sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)));
  const list = files.map(([path, bytes]) => `${path.slice(1)}\t${sha256(bytes).toString('hex')}\n`).join('');
  return {
    signed: vary(pkg, {}, { 'signature.sig': `${sign(null, sha256(list), privateKey).toString('hex')}\n` }),
    key: ` ${publicKey.export({ format: 'der', type: 'spki' }).subarray(-32).toString('hex')}\r\n`,
  };
}
