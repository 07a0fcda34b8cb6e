import type { Content, FileSystem, Listing, Stat } from '../workspace/file-system';
import type { RemoteFiles } from './remote-files';
import { isVirtual } from './uris';

/** The machine's own disk, which a server in a browser does not have. */
export interface LocalDisk {
  readonly fileSystem: FileSystem;
  createFile(path: string, content: string | Uint8Array): void;
  replaceFile(path: string, expected: Uint8Array, text: string): void;
}

/** Each path's own file system: the disk where there is one and the path is on it, else the client's. */
export class Files implements FileSystem {
  constructor(
    private readonly local: LocalDisk | undefined,
    readonly remote: RemoteFiles,
  ) {}

  get isLacking(): boolean {
    return this.remote.isLacking;
  }

  isRemote(path: string): boolean {
    return !this.#diskFor(path);
  }

  list(folder: string): Listing {
    return this.#for(folder).list(folder);
  }

  stat(path: string): Stat | undefined {
    return this.#for(path).stat(path);
  }

  realPath(path: string): string | undefined {
    return this.#for(path).realPath(path);
  }

  stamp(path: string): string | undefined {
    return this.#for(path).stamp(path);
  }

  read(path: string, wanted: (size: number) => number, from?: number, scratch?: Uint8Array): Content {
    return this.#for(path).read(path, wanted, from, scratch);
  }

  async create(path: string, content: string | Uint8Array): Promise<void> {
    const disk = this.#diskFor(path);
    if (disk) disk.createFile(path, content);
    else await this.remote.write(path, content);
  }

  async replace(path: string, expected: Uint8Array, text: string): Promise<void> {
    const disk = this.#diskFor(path);
    if (disk) disk.replaceFile(path, expected, text);
    else await this.remote.write(path, text, expected);
  }

  #diskFor(path: string): LocalDisk | undefined {
    return isVirtual(path) ? undefined : this.local;
  }

  #for(path: string): FileSystem {
    return this.#diskFor(path)?.fileSystem ?? this.remote;
  }
}
