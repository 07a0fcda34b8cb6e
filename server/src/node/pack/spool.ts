// An archive can only be read from its start, while rules read its files in any order. So the contents are copied,
// one after the other, into one temporary file. It is unlinked at once, and no name from the archive reaches the disk.
import { randomUUID } from 'node:crypto';
import { openSync, readSync, unlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MIB } from '../../base/wording';

// Most archives are smaller than this, and need no disk at all.
const IN_MEMORY_BYTES = 16 * MIB;

export class Spool {
  /** Where the next bytes will lie. */
  length = 0;
  readonly #memory = Buffer.allocUnsafe(IN_MEMORY_BYTES);
  #file: number | undefined;
  /** How many bytes can be read back. It stays behind `length` once the disk has failed. */
  #stored = 0;

  append(chunk: Uint8Array): void {
    const start = this.length;
    this.length += chunk.length;
    if (this.#stored < start) return;
    const inMemory = Math.max(0, Math.min(chunk.length, IN_MEMORY_BYTES - start));
    if (inMemory > 0) this.#memory.set(chunk.subarray(0, inMemory), start);
    this.#stored += inMemory;
    try {
      if (inMemory < chunk.length) writeFileSync((this.#file ??= openNamelessFile()), chunk.subarray(inMemory));
      this.#stored = this.length;
    } catch {
      // The disk is full or cannot be written. What is not stored is then reported as not checked.
    }
  }

  /** Undefined if those bytes could not be stored. */
  read(start: number, end: number): Uint8Array | undefined {
    if (end > this.#stored) return undefined;
    if (this.#file === undefined || end <= IN_MEMORY_BYTES) return this.#memory.subarray(start, end);
    const bytes = Buffer.allocUnsafe(end - start);
    const copied = start < IN_MEMORY_BYTES ? this.#memory.copy(bytes, 0, start) : 0;
    readSync(this.#file, bytes, copied, bytes.length - copied, start + copied - IN_MEMORY_BYTES);
    return bytes;
  }
}

/** The system frees it when the process ends, however that happens. */
function openNamelessFile(): number {
  const path = join(tmpdir(), `waybill-${randomUUID()}`);
  const file = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return file;
}
