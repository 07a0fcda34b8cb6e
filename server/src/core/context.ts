import type { Format } from './format';
import type { Location } from './location';
import type { Manifest } from './manifest';
import type { SymbolKind, SymbolUse } from './meaning';
import type { PackageFiles } from './package-files';

/** A declaration or a reference, in a manifest whose tree may be gone. */
export interface Occurrence extends SymbolUse, Location {
  readonly detail: string | undefined;
  readonly owner: Summary;
}

/** What other packages may know of a manifest. It holds no tree, so ten thousand of them are cheap to keep. */
export interface Summary {
  readonly path: string;
  readonly format: Format;
  readonly name: string;
  readonly version: string | undefined;
  readonly occurrences: readonly Occurrence[];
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
