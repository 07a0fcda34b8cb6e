import { getOrCreate } from '../base/collections';
import { basename, child, dirname, isWithin, resolve } from '../base/paths';
import {
  ABSENT,
  chunksOf,
  type Content,
  type EntryKind,
  FileError,
  type FileSystem,
  type Listing,
  type Stat,
} from './file-system';

const MAX_HOPS = 40;

export type TreeEntry =
  /** One with a `failure` cannot be listed, for that reason. */
  | { readonly kind: 'folder'; readonly failure?: string }
  /** It is read from the file system outside, at the same path. */
  | { readonly kind: 'outside file' }
  /** One without a target is never followed. */
  | { readonly kind: 'link'; readonly target?: () => string }
  | {
      readonly kind: 'file';
      readonly size: number;
      readonly isExecutable: boolean;
      /** Undefined if there is no room for those bytes. */
      readonly read: (from: number, end: number) => Uint8Array | undefined;
    };

/**
 * Mounts an archive or a git revision at the folder `top`, hiding what `outside` has there. No link in it can lead
 * outside.
 */
export class TreeFileSystem implements FileSystem {
  readonly #entries = new Map<string, TreeEntry>();
  readonly #listings = new Map<string, Map<string, EntryKind>>();

  /** The entries' names start at `top`, and have no `..`. */
  constructor(
    private readonly top: string,
    entries: Iterable<readonly [name: string, entry: TreeEntry]>,
    private readonly outside: FileSystem,
  ) {
    this.#entries.set(top, { kind: 'folder' });
    for (const [name, entry] of entries) this.#add(child(top, name), entry);
  }

  list(folder: string): Listing {
    if (!isWithin(this.top, folder)) return this.outside.list(folder);
    if (this.stat(folder)?.kind !== 'folder') throw new FileError(folder, ABSENT);
    const entry = this.#entries.get(this.realPath(folder) ?? '');
    if (entry?.kind === 'folder' && entry.failure) throw new FileError(folder, entry.failure);
    return this.#listings.get(this.realPath(folder) ?? '') ?? new Map();
  }

  stat(path: string): Stat | undefined {
    if (!isWithin(this.top, path)) return this.outside.stat(path);
    const entry = this.#entries.get(this.realPath(path) ?? '');
    if (entry?.kind === 'outside file') return this.outside.stat(this.realPath(path) ?? path);
    return entry?.kind === 'file'
      ? { kind: 'file', size: entry.size, isExecutable: entry.isExecutable }
      : entry && { kind: 'folder', size: 0 };
  }

  realPath(path: string): string | undefined {
    return isWithin(this.top, path) ? this.#follow(path, { hops: 0 }) : this.outside.realPath(path);
  }

  read(path: string, wanted: (size: number) => number, from = 0): Content {
    if (!isWithin(this.top, path)) return this.outside.read(path, wanted, from);
    const entry = this.#entries.get(this.realPath(path) ?? '');
    if (entry?.kind === 'outside file') return this.outside.read(this.realPath(path) ?? path, wanted, from);
    if (entry?.kind !== 'file') throw new FileError(path, entry ? 'is not a regular file' : ABSENT);
    const { size } = entry;
    const end = Math.min(size, from + wanted(size));
    const bytes = end > from ? entry.read(from, end) : new Uint8Array();
    if (!bytes) throw new FileError(path, 'could not be kept, since the folder for temporary files has no room');
    return { size, bytes };
  }

  chunks(path: string): Iterable<Uint8Array> {
    return isWithin(this.top, path) ? chunksOf(this.read(path, (size) => size).bytes) : this.outside.chunks(path);
  }

  #add(path: string, entry: TreeEntry): void {
    const folder = dirname(path);
    if (this.#entries.get(folder)?.kind !== 'folder') this.#add(folder, { kind: 'folder' });
    this.#entries.set(path, entry);
    getOrCreate(this.#listings, folder, () => new Map()).set(
      basename(path),
      entry.kind === 'outside file' ? 'file' : entry.kind,
    );
  }

  #follow(path: string, budget: { hops: number }): string | undefined {
    if (!isWithin(this.top, path) || path === this.top) return path === this.top ? path : undefined;
    const folder = this.#follow(dirname(path), budget);
    const own = folder && child(folder, basename(path));
    const entry = this.#entries.get(own ?? '');
    if (entry?.kind !== 'link') return entry && own;
    return folder && entry.target && budget.hops++ < MAX_HOPS
      ? this.#follow(resolve(folder, entry.target()), budget)
      : undefined;
  }
}
