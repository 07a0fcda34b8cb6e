import type { Fact, SlowFact, Steps } from './facts';
import type { Manifest } from './manifest';
import type { SymbolKind } from './meaning';
import type { Occurrence } from './symbols';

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

/** The manifests of the same flavour in the workspace, other than this one. */
export interface Neighbours {
  /** False while the workspace is still being read, when an absence proves nothing. */
  readonly complete: boolean;
  /** False for a manifest that the workspace does not count, such as an untitled or a git-ignored one. */
  readonly includesSelf: boolean;
  occurrences(kind: SymbolKind, name: string, role: Occurrence['role']): Iterable<Occurrence>;
  /** One declaration for each name. */
  declarations(kind: SymbolKind): Iterable<Occurrence>;
}

export interface Context {
  readonly manifest: Manifest;
  /** Absent for a document that is not saved anywhere yet. */
  readonly files: PackageFiles | undefined;
  readonly neighbours: Neighbours;
}
