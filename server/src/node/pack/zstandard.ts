// Zstandard (RFC 8878), by two WebAssembly builds of its reference code: one compresses, and the other can stream.
import * as zstd from '@bokuweb/zstd-wasm';
import xxhash from 'xxhash-wasm';
import { ZSTDDecoder } from 'zstddec/stream';
import { MIB } from '../../base/wording';
import { nodeFileSystem } from '../file-system';

const FRAME_BYTES = 2 * MIB;
const LEVEL = 3;
const [DESCRIPTOR_AT, HAS_CHECKSUM] = [4, 4];
// On bad input the decoder throws no error, but stops taking input and giving output. An empty frame does so too, but
// briefly.
const MAX_IDLE_ROUNDS = 100;

// Node's types leave this global out.
declare const WebAssembly: { Memory: new (options: { initial: number }) => object };

/** The compressor hangs if its memory cannot be reserved, so that is tried first. */
function needWebAssembly(): void {
  try {
    new WebAssembly.Memory({ initial: 1 });
  } catch {
    throw new Error('Zstandard cannot be loaded, since WebAssembly cannot reserve its memory. Lift any "ulimit -v".');
  }
}

let compressorLoaded: Promise<void> | undefined;

/** It writes frames of one size, so that the result does not depend on how the input was cut. */
export async function zstandardCompressor(): Promise<(chunks: AsyncIterable<Uint8Array>) => AsyncIterable<Uint8Array>> {
  needWebAssembly();
  await (compressorLoaded ??= zstd.init());
  const hasher = await xxhash();
  // This build cannot be asked for a checksum. That is a flag in the header, and the low half of a hash at the end.
  function toFrame(content: Uint8Array): Uint8Array {
    const frame = Buffer.concat([zstd.compress(content, LEVEL), Buffer.alloc(4)]);
    frame.writeUInt8(frame.readUInt8(DESCRIPTOR_AT) | HAS_CHECKSUM, DESCRIPTOR_AT);
    frame.writeUInt32LE(Number(BigInt.asUintN(32, hasher.h64Raw(content))), frame.length - 4);
    return frame;
  }
  return async function* (chunks) {
    const content = new Uint8Array(FRAME_BYTES);
    let filled = 0;
    for await (const chunk of chunks) {
      for (let rest = chunk; rest.length > 0;) {
        const part = rest.subarray(0, FRAME_BYTES - filled);
        content.set(part, filled);
        [filled, rest] = [(filled + part.length) % FRAME_BYTES, rest.subarray(part.length)];
        if (filled === 0) yield toFrame(content);
      }
    }
    if (filled > 0) yield toFrame(content.subarray(0, filled));
  };
}

/** The decoder verifies checksums, and takes a window of up to 128 MiB, as the WEFT installer's does. */
export async function zstandardDecompressor(): Promise<(path: string) => Generator<Uint8Array>> {
  needWebAssembly();
  const decoder = new ZSTDDecoder();
  await decoder.init();
  return function* (path) {
    let idleRounds = 0;
    function* input(): Iterable<Uint8Array> {
      for (const chunk of nodeFileSystem.chunks(path)) {
        idleRounds = 0;
        yield chunk;
      }
    }
    for (const chunk of decoder.decodeStreaming(input())) {
      idleRounds = chunk.length > 0 ? 0 : idleRounds + 1;
      // The decoder does not free its window after this. That does no harm, since a damaged archive ends the command.
      if (idleRounds > MAX_IDLE_ROUNDS) throw new Error('The stream is damaged.');
      yield chunk;
    }
  };
}
