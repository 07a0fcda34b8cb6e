import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { KIB } from '../../base/wording';
import { FileError } from '../../workspace/file-system';
import { asFileError, onDisk } from '../file-system';

const CHUNK_BYTES = 128 * KIB;

/** A file that is read more than once, and must be the same each time. Every method throws a `FileError`. */
export class SteadyFile {
  readonly isExecutable: boolean;
  readonly #stamp: string;
  #digest: string | undefined;

  constructor(
    readonly path: string,
    private readonly size: number,
    private readonly onRead: (bytes: number) => void,
  ) {
    const { stamp, mode } = this.#stat();
    this.#stamp = stamp;
    this.isExecutable = (mode & 0o111n) !== 0n;
  }

  async *read(): AsyncIterable<Uint8Array> {
    const hash = createHash('sha256');
    const chunks: AsyncIterable<Uint8Array> = createReadStream(this.path, {
      highWaterMark: Math.min(CHUNK_BYTES, this.size + 1),
    });
    let length = 0;
    try {
      for await (const chunk of chunks) {
        if ((length += chunk.length) > this.size) break;
        hash.update(chunk);
        this.onRead(chunk.length);
        yield chunk;
      }
    } catch (error) {
      throw asFileError(this.path, error);
    }
    const digest = hash.digest('hex');
    if (length !== this.size || (this.#digest ??= digest) !== digest) throw changedFile(this.path);
  }

  /** SHA-256, in hex. */
  async digest(): Promise<string> {
    for (const chunks = this.read()[Symbol.asyncIterator](); !(await chunks.next()).done;);
    return this.#digest ?? '';
  }

  assertUnchanged(): void {
    if (this.#stat().stamp !== this.#stamp) throw changedFile(this.path);
  }

  #stat(): { stamp: string; mode: bigint } {
    const { ino, size, mtimeNs, mode } = onDisk(this.path, () => statSync(this.path, { bigint: true }));
    return { stamp: [ino, size, mtimeNs].join(), mode };
  }
}

export const changedFile = (path: string): FileError => new FileError(path, 'changed while it was packed');
