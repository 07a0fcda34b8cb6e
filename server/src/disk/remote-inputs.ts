import { basename, dirname, isWithin } from '../base/paths';
import type { Cell } from '../engine/cell';
import type { Engine } from '../engine/engine';
import { longQuery, type Query, sameData, type Variable } from '../engine/query';
import { type Steps, waitFor } from '../engine/steps';
import {
  attempt,
  type Changes,
  chunksOf,
  type Content,
  type EntryKind,
  FileError,
  type FileInputs,
  isTransientError,
  type Listing,
  orThrow,
  OUTSIDE,
  type RemoteFileSystem,
  sameListing,
  type Stat,
} from './file-system';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 60_000;

/** An input that is fetched from the editor. Its reader is suspended until it arrives. */
function fetched<T>(
  fetch: (source: RemoteFileSystem, path: string) => Promise<T>,
  equals: (a: T | FileError, b: T | FileError) => boolean,
): Query<RemoteInputs, [path: string], T | FileError> {
  const input = longQuery(
    function* (inputs: RemoteInputs, path: string): Steps<T | FileError> {
      const failure = (error: unknown): FileError =>
        error instanceof FileError ? error : new FileError(path, 'cannot be read');
      const result = yield* waitFor(fetch(inputs.source, path).catch(failure));
      inputs.retryIfFailed(input.cell(inputs, path), result);
      return result;
    },
    { inputKind: 'remote', equals },
  );
  return input;
}

const sameBytes = (a: Uint8Array | FileError, b: Uint8Array | FileError): boolean =>
  a instanceof Uint8Array && b instanceof Uint8Array && a.length === b.length && a.every((byte, at) => byte === b[at]);

const listing = fetched((source, path) => source.list(path), sameListing);
const stat = fetched((source, path) => source.stat(path), sameData);
const content = fetched((source, path) => source.read(path), sameBytes);

/** The files of a virtual workspace. */
export class RemoteInputs implements FileInputs {
  readonly #retryDelays = new WeakMap<Cell, number>();

  constructor(
    readonly engine: Engine,
    readonly source: RemoteFileSystem,
    private readonly roots: Variable<readonly string[]>,
  ) {}

  list(folder: string): Listing {
    this.#refuseAboveRoots(folder);
    return orThrow(listing(this, folder));
  }

  /** The folder's listing is needed anyway, and shows which files are absent. */
  stat(path: string): Stat | undefined {
    const kind = this.roots.get().includes(path) ? 'folder' : this.#kindOf(path);
    if (kind !== 'file' && kind !== 'link') return kind && { kind, size: 0 };
    const result = stat(this, path);
    return result instanceof FileError ? undefined : result;
  }

  /** The client does not say where a link leads. */
  realPath(path: string): string | undefined {
    return this.#kindOf(path) === 'link' ? undefined : path;
  }

  read(path: string, wanted: (size: number) => number, from = 0): Content {
    this.#refuseAboveRoots(dirname(path));
    const bytes = orThrow(content(this, path));
    return { size: bytes.length, bytes: bytes.subarray(from, from + wanted(bytes.length)) };
  }

  chunks(path: string): Iterable<Uint8Array> {
    return chunksOf(this.read(path, (size) => size).bytes);
  }

  invalidate(changes: Changes): void {
    for (const input of [listing, stat, content]) {
      for (const cell of input.cells(this).values()) if (changes.mayAffect(cell.name)) cell.invalidate();
    }
  }

  /** A transient error is cached only until the next retry, with exponential backoff. */
  retryIfFailed(cell: Cell, result: unknown): void {
    if (!isTransientError(result)) return void this.#retryDelays.delete(cell);
    const delay = this.#retryDelays.get(cell) ?? FIRST_RETRY_MS;
    this.#retryDelays.set(cell, Math.min(delay * 2, LONGEST_RETRY_MS));
    setTimeout(() => cell.invalidate(), delay);
  }

  #kindOf(path: string): EntryKind | undefined {
    const entries = attempt(() => this.list(dirname(path)));
    return entries instanceof FileError ? undefined : entries.get(basename(path));
  }

  /** Folders above the workspace are never fetched. They count as unreadable, not as empty. */
  #refuseAboveRoots(folder: string): void {
    const roots = this.roots.get();
    if (roots.some((root) => isWithin(folder, root)) && !roots.some((root) => isWithin(root, folder))) {
      throw new FileError(folder, OUTSIDE);
    }
  }
}
