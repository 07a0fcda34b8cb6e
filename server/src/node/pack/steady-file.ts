import { createHash } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { toLatin1 } from '../../base/bytes';
import { KIB } from '../../base/wording';
import { FileError } from '../../disk/file-system';
import { asFileError, onDisk } from '../file-system';

const CHUNK_BYTES = 128 * KIB;
const PROGRAM_STARTS = ['#!', '\x7fELF'];

/** A file that is read more than once, and must be the same each time. Every method throws a `FileError`. */
export class SteadyFile {
  readonly #mode: number;
  #startsAsProgram = false;
  readonly #stamp: string;
  #digest: string | undefined;

  constructor(
    readonly path: string,
    private readonly size: number,
    private readonly onRead: (bytes: number) => void,
  ) {
    const { stamp, mode } = this.#stat();
    this.#stamp = stamp;
    this.#mode = Number(mode);
  }

  /** Windows has no such bit, so there it goes by the file's start, once that has been read. */
  get isExecutable(): boolean {
    return process.platform === 'win32' ? this.#startsAsProgram : (this.#mode & 0o111) !== 0;
  }

  /** Whether it has a set-id bit, or is not for all to read. An archive keeps neither. */
  get hasSpecialMode(): boolean {
    return (this.#mode & 0o6000) !== 0 || (this.#mode & 0o004) === 0;
  }

  /** SHA-256 in hex, once it has been read. */
  get digest(): string {
    return this.#digest ?? '';
  }

  async *read(): AsyncIterable<Uint8Array> {
    const hash = createHash('sha256');
    const chunks: AsyncIterable<Uint8Array> = createReadStream(this.path, {
      highWaterMark: Math.min(CHUNK_BYTES, this.size + 1),
    });
    let length = 0;
    try {
      for await (const chunk of chunks) {
        if (length === 0) {
          this.#startsAsProgram = PROGRAM_STARTS.some((start) => toLatin1(chunk.subarray(0, 4)).startsWith(start));
        }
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

  assertUnchanged(): void {
    if (this.#stat().stamp !== this.#stamp) throw changedFile(this.path);
  }

  #stat(): { stamp: string; mode: bigint } {
    const { ino, size, mtimeNs, mode } = onDisk(this.path, () => statSync(this.path, { bigint: true }));
    return { stamp: [ino, size, mtimeNs].join(), mode };
  }
}

export const changedFile = (path: string): FileError => new FileError(path, 'changed while it was packed');
