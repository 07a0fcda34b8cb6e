import type { FileSystem } from '../disk/file-system';

/** A git revision, shown in the place of the work tree. Paths are whole ones. */
export interface Revision {
  readonly top: string;
  readonly fileSystem: FileSystem;
  /** Git holds the file of the work tree to be as it was in the revision. */
  readonly unchanged: ReadonlySet<string>;
  /** The paths that cannot be compared, each with the reason: "is behind a filter". */
  readonly unknown: ReadonlyMap<string, string>;
  /** The files that git tracks today, and that the revision lacks. */
  readonly added: readonly string[];
  /** Whether git neither tracks a file of the work tree, nor would offer to. */
  isIgnored(path: string): boolean;
}
