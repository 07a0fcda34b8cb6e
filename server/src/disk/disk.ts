import { basename, child, dirname, isWithin } from '../base/paths';
import { decode } from '../document/encoding';
import type { Engine } from '../engine/engine';
import { query, type Variable } from '../engine/query';
import {
  attempt,
  Changes,
  type Content,
  FileError,
  type FileInputs,
  type FileSystem,
  type Listing,
  type RemoteFileSystem,
  type Stat,
} from './file-system';
import { LocalInputs } from './local-inputs';
import { RemoteInputs } from './remote-inputs';
import { SnapshotInputs } from './snapshot-inputs';

export interface FileSystems {
  readonly local?: FileSystem;
  readonly remote?: RemoteFileSystem;
  /** The run neither changes the local disk nor waits for a change to it. */
  readonly isSnapshot?: boolean;
}

/** The saved files as queries read them, wherever they lie. */
export class Disk {
  readonly #local: FileInputs | undefined;
  readonly #remote: RemoteInputs | undefined;

  constructor(
    readonly engine: Engine,
    { local, remote, isSnapshot }: FileSystems,
    private readonly roots: Variable<readonly string[]>,
  ) {
    this.#local = local && (isSnapshot ? new SnapshotInputs(local) : new LocalInputs(engine, local));
    this.#remote = remote && new RemoteInputs(engine, remote, roots);
  }

  isRemote(path: string): boolean {
    return this.#remote?.source.owns(path) === true;
  }

  isInRoots(path: string): boolean {
    return this.roots.get().some((root) => isWithin(root, path));
  }

  invalidate(paths: Iterable<string>): void {
    const changes = new Changes(new Set(paths));
    this.#local?.invalidate(changes);
    this.#remote?.invalidate(changes);
  }

  listOrError(folder: string): Listing | FileError {
    return attempt(() => this.#inputsFor(folder).list(folder));
  }

  list(folder: string): Listing | undefined {
    const listing = this.listOrError(folder);
    return listing instanceof FileError ? undefined : listing;
  }

  stat(path: string): Stat | undefined {
    return this.#inputsFor(path).stat(path);
  }

  realPath(path: string): string | undefined {
    return this.#inputsFor(path).realPath(path);
  }

  /** Throws a `FileError`. */
  read(path: string, wanted: (size: number) => number, from?: number): Content {
    return this.#inputsFor(path).read(path, wanted, from);
  }

  chunks(path: string): Iterable<Uint8Array> {
    return this.#inputsFor(path).chunks(path);
  }

  /**
   * A folder in the workspace is listed anyway. A folder above it may be large and change often, so only the one name
   * is looked up.
   */
  has(folder: string, name: string): boolean {
    return this.isInRoots(folder)
      ? this.list(folder)?.has(name) === true
      : this.stat(child(folder, name)) !== undefined;
  }

  isLink(path: string): boolean {
    return this.list(dirname(path))?.get(basename(path)) === 'link';
  }

  bytes(path: string, length: number, from = 0): Uint8Array | undefined {
    const content = attempt(() => this.read(path, () => length, from));
    return content instanceof FileError ? undefined : content.bytes;
  }

  /** The saved text of a file of at most `limit` bytes. */
  text(path: string, limit: number): string | undefined {
    return savedText(this, path, limit);
  }

  #inputsFor(path: string): FileInputs {
    const inputs = this.isRemote(path) ? this.#remote : this.#local;
    if (!inputs) throw new FileError(path, 'is on no file system that Waybill can reach');
    return inputs;
  }
}

const savedText = query((disk: Disk, path: string, limit: number) => {
  const content = attempt(() => disk.read(path, (size) => (size > limit ? 0 : size)));
  return content instanceof FileError || content.size > limit ? undefined : decode(content.bytes).text;
});
