// Writes a compressed tar. Its bytes depend only on the names, the contents and the executable bits.
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { type Pack, pack } from 'tar-stream';
import { KIB } from '../../base/wording';
import type { Archive } from '../../core/archive';
import { markedAsUnix } from './gzip';
import { zstandardCompressor } from './zstandard';

export interface TarEntry {
  readonly name: string;
  readonly size: number;
  readonly isExecutable?: boolean;
  /** Absent for a folder. */
  readonly content?: () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

// Not zero, which some tools take for a missing time.
const FIXED_TIME = new Date('2000-01-01T00:00:00Z');
async function fill(tar: Pack, entries: Iterable<TarEntry>): Promise<void> {
  for (const { name, size, isExecutable, content } of entries) {
    const mode = isExecutable || !content ? 0o755 : 0o644;
    const header = { size, mode, mtime: FIXED_TIME, uid: 0, gid: 0 };
    if (content) {
      await pipeline(Readable.from(content(), { objectMode: false }), tar.entry({ ...header, name, type: 'file' }));
    } else tar.entry({ ...header, name: `${name}/`, type: 'directory' }, '');
  }
  tar.finalize();
}

export async function writeTar(
  entries: Iterable<TarEntry>,
  compression: Archive['compression'],
  output: NodeJS.WritableStream,
  signal: AbortSignal,
): Promise<void> {
  const inZstandard = compression === 'zstd' ? await zstandardCompressor() : undefined;
  const tar = pack();
  const bytes = Readable.from(tar, { objectMode: false });
  const written = inZstandard
    ? pipeline(bytes, inZstandard, output, { signal })
    : pipeline(bytes, createGzip({ chunkSize: 256 * KIB }), markedAsUnix, output, { signal });
  const results = await Promise.allSettled([
    written,
    fill(tar, entries).catch((error: unknown) => {
      tar.destroy();
      throw error;
    }),
  ]);
  // One side's failure closes the other early, which is not the cause.
  const errors = results.flatMap((result): unknown[] => (result.status === 'rejected' ? [result.reason] : []));
  if (errors.length > 0) throw errors.find((error) => !isPrematureClose(error)) ?? errors[0];
}

const isPrematureClose = (error: unknown): boolean =>
  error instanceof Error && /premature close|stream was destroyed/i.test(error.message);
