import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { finished } from 'node:stream/promises';
import { createInflateRaw } from 'node:zlib';
import crc32 from 'crc-32';
import { KIB } from '../../base/wording';
import { CHUNK_BYTES } from '../../disk/file-system';
import { nodeFileSystem } from '../file-system';

const [HAS_CHECKSUM, HAS_EXTRA, HAS_NAME, HAS_COMMENT] = [2, 4, 8, 16];
const MAX_HEADER_BYTES = 256 * KIB;
const [SYSTEM_AT, UNIX] = [9, 3];

function headerLength(head: Buffer): number {
  if (head.readUIntBE(0, 3) !== 0x1f8b08) throw new Error('It is not gzip.');
  const flags = head.readUInt8(3);
  let length = flags & HAS_EXTRA ? 12 + head.readUInt16LE(10) : 10;
  for (const text of [HAS_NAME, HAS_COMMENT]) if (flags & text) length = head.indexOf(0, length) + 1;
  return flags & HAS_CHECKSUM ? length + 2 : length;
}

function bytesAt(path: string, from: number, length: number): Buffer {
  return Buffer.from(nodeFileSystem.read(path, () => length, from).bytes);
}

/** Only the first member (RFC 1952), since the INT installer sees no other. Node's own gunzip would go on to the next. */
export async function* fromGzip(path: string): AsyncGenerator<Uint8Array> {
  const start = headerLength(bytesAt(path, 0, MAX_HEADER_BYTES));
  const [file, inflater] = [
    createReadStream(path, { start, highWaterMark: CHUNK_BYTES }),
    createInflateRaw({ chunkSize: CHUNK_BYTES }),
  ];
  // A failure of either also ends the loop below with it.
  const chunks: AsyncIterable<Uint8Array> = pipeline(file, inflater, () => undefined);
  let [checksum, length] = [0, 0];
  try {
    for await (const chunk of chunks) {
      [checksum, length] = [crc32.buf(chunk, checksum), length + chunk.length];
      yield chunk;
    }
  } finally {
    // The file stays open if reading stops before its end, and Windows cannot delete an open file.
    await finished(file.destroy()).catch(() => undefined);
  }
  const trailer = bytesAt(path, start + inflater.bytesWritten, 8);
  if (trailer.readInt32LE(0) !== checksum || trailer.readUInt32LE(4) !== length % 2 ** 32) {
    throw new Error('The checksum is wrong.');
  }
}

/** zlib names the system that it runs on in the header, and an archive must be the same from each. */
export async function* markedAsUnix(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let passed = 0;
  for await (const chunk of chunks) {
    if (passed <= SYSTEM_AT && SYSTEM_AT < passed + chunk.length) chunk[SYSTEM_AT - passed] = UNIX;
    passed += chunk.length;
    yield chunk;
  }
}
