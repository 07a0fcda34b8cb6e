import { firstOf, remembered } from '../base/collections';
import { child, relative } from '../base/paths';
import type { Lookup, PackageFiles } from '../core/context';
import type { Disk } from './disk';
import { Ignores } from './ignores';
import { lookUp } from './lookup';
import { walk } from './walk';

// Enough for any package, and few enough that a manifest at the root of a large repository still completes at once.
const MAX_LISTED = 5000;

/** A package's size as last measured. Whoever keeps it beyond one look at the disk must drop it when files change. */
export interface SizeMemo {
  bytes?: number;
}

export class PackageFolder implements PackageFiles {
  readonly #lookups = new Map<string, Lookup>();
  readonly #texts = new Map<string, { text: string | undefined }>();
  #listed: string[] | undefined;

  constructor(
    private readonly disk: Disk,
    readonly folder: string,
    private readonly size: SizeMemo = {},
  ) {}

  find(relativePath: string): Lookup {
    return remembered(this.#lookups, relativePath, () => lookUp(this.disk, this.folder, relativePath));
  }

  head(path: string, length: number): Uint8Array | undefined {
    return this.disk.head(path, length);
  }

  text(path: string, limit: number): string | undefined {
    return remembered(this.#texts, path, () => ({ text: this.disk.buffers(path) ?? this.disk.text(path, limit) })).text;
  }

  sizeOf(path: string): number | undefined {
    return this.disk.fileSystem.stat(path)?.size;
  }

  list(): string[] {
    this.#listed ??= firstOf(this.#files(undefined, ['file', 'link']), MAX_LISTED).map((path) =>
      relative(this.folder, path),
    );
    return this.#listed;
  }

  totalSize(): number {
    if (this.size.bytes !== undefined) return this.size.bytes;
    let bytes = 0;
    for (const path of this.#files(Ignores.above(this.disk, this.folder), ['file'])) bytes += this.sizeOf(path) ?? 0;
    return (this.size.bytes = bytes);
  }

  *#files(above: Ignores | undefined, kinds: readonly string[]): Iterable<string> {
    for (const { folder, listing, ignores } of walk(this.disk, this.folder, { ignores: above, shallowFirst: true })) {
      for (const [name, kind] of listing) {
        const path = child(folder, name);
        if (kinds.includes(kind) && !ignores?.covers(path, false)) yield path;
      }
    }
  }
}
