import { byteSize, MIB } from '../../base/wording';
import type { Archive } from '../../core/archive';
import { CHUNK_BYTES, FileError } from '../../disk/file-system';
import { asFileError } from '../file-system';
import { ByteReader } from './byte-reader';
import { fromGzip } from './gzip';
import { nextHeader, paddingAfter, type TarHeader } from './tar-header';
import { zstandardDecompressor } from './zstandard';

// The entries of a compressed tar, as a stream and within limits. It sees what the hosts' unpackers see.

const DEFAULT_LIMITS = { file: 5e9, total: 5e9 };
const MAX_ENTRIES = 100_000;
const MAX_NAME_LENGTH = 1024;
const MAX_BYTES_AFTER_END = 1024 * MIB;
const ZEROS = new Uint8Array(CHUNK_BYTES);

async function* contentOf({ size, extents }: TarHeader, input: ByteReader): AsyncIterable<Uint8Array> {
  let [position, stored] = [0, 0];
  for (const { offset, length } of [...extents, { offset: size, length: 0 }]) {
    if (offset < position || offset + length > size) throw new Error('The parts of a sparse file overlap.');
    for (; position < offset; position += ZEROS.length) yield ZEROS.subarray(0, offset - position);
    yield* input.pieces(length);
    [position, stored] = [offset + length, stored + length];
  }
  await input.take(paddingAfter(stored));
}

/** Calls `take` with each entry, which must read all of its content. Rejects with a `FileError`. */
export async function readTar(
  path: string,
  { compression, limits: { file, total } = DEFAULT_LIMITS }: Archive,
  take: (header: TarHeader, content: AsyncIterable<Uint8Array>) => Promise<void>,
): Promise<void> {
  const chunks = (compression === 'gzip' ? fromGzip : await zstandardDecompressor())(path);
  const input = new ByteReader(chunks);
  try {
    let [entries, bytes] = [0, 0];
    for (let header; (header = await nextHeader(input));) {
      const reason = [
        ++entries > MAX_ENTRIES && `has over ${MAX_ENTRIES} entries`,
        header.name.length > MAX_NAME_LENGTH && `has a name of over ${MAX_NAME_LENGTH} characters`,
        header.size > file && `has a file of over ${file} bytes`,
        (bytes += header.size) > total && `expands to over ${total} bytes`,
      ].find(Boolean);
      if (reason) throw new FileError(path, reason);
      await take(header, contentOf(header, input));
    }
    if (!(await input.drain(MAX_BYTES_AFTER_END))) {
      throw new FileError(path, `expands to over ${byteSize(MAX_BYTES_AFTER_END)} that belong to no entry`);
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    if (error instanceof Error && 'syscall' in error) throw asFileError(path, error);
    const window = compression === 'zstd' ? ' with a window of at most 128 MiB' : '';
    throw new FileError(path, `is cut short, is damaged, or is no tar in ${compression}${window}`);
  } finally {
    await chunks.return(undefined);
  }
}
