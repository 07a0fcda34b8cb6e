import { remembered } from '../base/collections';
import { basename, child, dirname } from '../base/paths';
import { decode } from '../document/encoding';
import { attempt, FileError, type FileSystem, type Listing } from './file-system';

const MAX_LISTINGS_IN_SEARCH = 200;

/** The unsaved text of a file, where an editor holds any. */
export type Buffers = (path: string) => string | undefined;

/** One look at the disk. It asks nothing twice, and is thrown away after one operation so that it cannot go stale. */
export class Disk {
  readonly #listings = new Map<string, Listing | FileError>();

  constructor(
    readonly fileSystem: FileSystem,
    readonly buffers: Buffers = () => undefined,
  ) {}

  listOrError(folder: string): Listing | FileError {
    return remembered(this.#listings, folder, () => attempt(() => this.fileSystem.list(folder)));
  }

  list(folder: string): Listing | undefined {
    const listing = this.listOrError(folder);
    return listing instanceof FileError ? undefined : listing;
  }

  /** Uses the folder's listing where that is already known, and lists no large folder for one name. */
  has(folder: string, name: string): boolean {
    const listing = this.#listings.get(folder);
    return listing && !(listing instanceof FileError)
      ? listing.has(name)
      : this.fileSystem.stat(child(folder, name)) !== undefined;
  }

  /** Keeps a long search from holding the listing of every folder that it has passed. */
  forgetMostListings(): void {
    if (this.#listings.size > MAX_LISTINGS_IN_SEARCH) this.#listings.clear();
  }

  isLink(path: string): boolean {
    return this.list(dirname(path))?.get(basename(path)) === 'link';
  }

  bytes(path: string, length: number, from = 0, scratch?: Uint8Array): Uint8Array | undefined {
    const content = attempt(() => this.fileSystem.read(path, () => length, from, scratch));
    return content instanceof FileError ? undefined : content.bytes;
  }

  /** The saved text of a file of at most `limit` bytes. */
  text(path: string, limit: number): string | undefined {
    const content = attempt(() => this.fileSystem.read(path, (size) => (size > limit ? 0 : size)));
    return content instanceof FileError || content.size > limit ? undefined : decode(content.bytes).text;
  }
}
