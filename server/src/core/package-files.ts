// A package's files, and the results that are kept from one keystroke to the next while those stay as they are.

export type Lookup =
  /** `readable` is false for what is there but is not opened: a link that leaves the package, a pipe. */
  | { readonly found: 'file'; readonly path: string; readonly readable: boolean }
  | { readonly found: 'folder'; readonly path: string }
  /** It is there under `spelling`, which differs in letter case or slash direction. */
  | { readonly found: 'misspelt'; readonly path: string; readonly spelling: string }
  | { readonly found: 'nothing'; readonly path: string }
  /** A folder on the way could not be read. */
  | { readonly found: 'unknown'; readonly path: string };

export interface Entry {
  readonly path: string;
  readonly kind: 'file' | 'link' | 'other' | 'unreadable folder';
}

/** The files beside a manifest. Only `find` takes a relative path. */
export interface PackageFiles {
  readonly folder: string;
  find(relativePath: string): Lookup;
  /** Of the saved file. */
  bytes(path: string, length: number, from?: number): Uint8Array | undefined;
  /** An unsaved buffer counts over the disk. Nothing for a file that is unreadable or over `limit` bytes. */
  text(path: string, limit: number): string | undefined;
  /** False also where it cannot be told. */
  isAbsent(path: string): boolean;
  /** The text that an editor holds, if one does. */
  buffer(path: string): string | undefined;
  sizeOf(path: string): number | undefined;
  /** Relative paths to suggest: the shallowest files outside `.git` and `node_modules`. */
  list(): string[];
  /** A list for each folder. `tracked` leaves out `.git`, `node_modules` and what git ignores. */
  walk(which: 'all' | 'tracked'): Iterable<Entry[]>;
  /** The saved file's SHA-256 in hex. */
  digest(path: string): Steps<string | undefined>;
  recall<T>(fact: Fact<T>, input?: readonly string[]): T;
  /** In an editor, long work goes on in the background. Until it is done, this gives the last result, if there is one. */
  whenReady<T>(fact: SlowFact<T>): T | undefined;
}

/** What a result was worked out from. */
export interface Evidence {
  /** Of each file and folder that was looked at. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
  /** Of each file whose unsaved text would have counted. */
  readonly buffers: ReadonlyMap<string, string | undefined>;
  /** How many file events there had been. */
  readonly events: number;
}

export interface Known<T> {
  readonly input: string;
  readonly value: T;
  readonly evidence: Evidence;
}

/** `work` may depend on nothing but the files that it asks for and its input. */
export class Fact<T> {
  /** By whoever keeps it, so that it goes when they do. */
  readonly known = new WeakMap<object, Known<T>>();

  constructor(readonly work: (files: PackageFiles, input: readonly string[]) => T) {}
}

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** A fact that may take long, such as one about every file of a package. */
export class SlowFact<T> {
  readonly known = new WeakMap<object, Known<T>>();

  constructor(readonly work: (files: PackageFiles) => Steps<T>) {}
}
