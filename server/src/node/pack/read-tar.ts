// The entries of a compressed tar, as a stream and within limits.
import { createReadStream, type ReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { type Extract, extract, type Header } from 'tar-stream';
import { byteSize, KIB, MIB } from '../../base/wording';
import type { Archive } from '../../core/archive';
import { CHUNK_BYTES, FileError } from '../../disk/file-system';
import { asFileError } from '../file-system';
import { fromZstandard, loadZstd } from './zstandard';

export interface StreamedEntry extends Header {
  /** Content that is not asked for is skipped. */
  readonly content: () => AsyncIterable<Uint8Array>;
}

const DEFAULT_LIMITS = { file: 5e9, total: 5e9 };
const MAX_ENTRIES = 100_000;
const MAX_NAME_LENGTH = 1024;
// For an entry's headers, its long name and its padding.
const ENTRY_OVERHEAD = 4 * KIB;
const MAX_PADDING = 16 * MIB;

class Limits {
  #entries = 0;
  #contentBytes = 0;

  constructor(
    private readonly path: string,
    private readonly limits = DEFAULT_LIMITS,
  ) {}

  admit({ name, size }: Header): void {
    const { file, total } = this.limits;
    this.#entries++;
    this.#contentBytes += size;
    const reason = [
      this.#entries > MAX_ENTRIES && `has over ${MAX_ENTRIES} entries`,
      name.length > MAX_NAME_LENGTH && `has a name of over ${MAX_NAME_LENGTH} characters`,
      size > file && `has a file of over ${file} bytes`,
      this.#contentBytes > total && `expands to over ${total} bytes`,
    ].find(Boolean);
    if (reason) throw new FileError(this.path, reason);
  }

  /** Zeros after the last entry, and headers without an entry, expand too, and no entry's size counts them. */
  async *measure(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
    let expanded = 0;
    for await (const chunk of chunks) {
      expanded += chunk.length;
      if (expanded > this.#contentBytes + this.#entries * ENTRY_OVERHEAD + MAX_PADDING) {
        throw new FileError(this.path, `expands to over ${byteSize(MAX_PADDING)} that belong to no entry`);
      }
      yield chunk;
    }
  }
}

function decompress(
  file: ReadStream,
  compression: Archive['compression'],
  limits: Limits,
  tar: Extract,
): Promise<void> {
  return compression === 'gzip'
    ? pipeline(file, createGunzip({ chunkSize: CHUNK_BYTES }), (chunks) => limits.measure(chunks), tar)
    : pipeline(limits.measure(fromZstandard(String(file.path), file)), tar);
}

/** Calls `take` with each entry. Rejects with a `FileError`. */
export async function readTar(
  path: string,
  { compression, limits: hostLimits }: Archive,
  take: (entry: StreamedEntry) => Promise<void>,
): Promise<void> {
  if (compression === 'zstd') await loadZstd();
  const [tar, limits] = [extract(), new Limits(path, hostLimits)];
  const file = createReadStream(path, { highWaterMark: CHUNK_BYTES });
  const closed = new Promise<void>((resolve) => file.once('close', resolve));
  const fed = decompress(file, compression, limits, tar);
  // The tar stream fails with the same error, where the loop below sees it.
  fed.catch(() => undefined);
  try {
    for await (const entry of tar) {
      limits.admit(entry.header);
      await take({ ...entry.header, content: () => Readable.from(entry) });
      entry.resume();
    }
    await fed;
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (error instanceof Error && 'syscall' in error) throw asFileError(path, error);
    throw new FileError(path, `is cut short, is damaged, or is no tar in ${compression}`);
  } finally {
    // Windows keeps a file that is open from being removed.
    file.destroy();
    await closed;
  }
}
