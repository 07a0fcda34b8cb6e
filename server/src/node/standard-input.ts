import { readSync } from 'node:fs';
import { KIB } from '../base/wording';

const STDIN = 0;
const CHUNK_BYTES = 64 * KIB;
const RETRY_AFTER_MS = 10;

function readChunk(): Uint8Array {
  const chunk = new Uint8Array(CHUNK_BYTES);
  for (;;) {
    try {
      return chunk.slice(0, readSync(STDIN, chunk));
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      // Windows ends a pipe with an error, and a descriptor that does not block has one for "not yet".
      if (code === 'EOF') return new Uint8Array();
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_AFTER_MS);
    }
  }
}

export function readStandardInput(): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let chunk; (chunk = readChunk()).length > 0;) chunks.push(chunk);
  return Buffer.concat(chunks);
}
