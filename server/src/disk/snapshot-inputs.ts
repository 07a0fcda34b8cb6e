import { getOrCreate } from '../base/collections';
import {
  attempt,
  type Content,
  FileError,
  type FileInputs,
  type FileSystem,
  type Listing,
  orThrow,
  type Stat,
} from './file-system';

/** A local disk for a run that reads it once and ends. It takes no stamps, since nothing will be compared with them. */
export class SnapshotInputs implements FileInputs {
  /** The search and the check each go through every folder. */
  readonly #listings = new Map<string, Listing | FileError>();

  constructor(private readonly source: FileSystem) {}

  list(folder: string): Listing {
    return orThrow(getOrCreate(this.#listings, folder, () => attempt(() => this.source.list(folder))));
  }

  stat(path: string): Stat | undefined {
    return this.source.stat(path);
  }

  realPath(path: string): string | undefined {
    return this.source.realPath(path);
  }

  read(path: string, wanted: (size: number) => number, from?: number): Content {
    return this.source.read(path, wanted, from);
  }

  chunks(path: string): Iterable<Uint8Array> {
    return this.source.chunks(path);
  }

  invalidate(): void {
    throw new Error('A snapshot of the disk cannot follow a change.');
  }
}
