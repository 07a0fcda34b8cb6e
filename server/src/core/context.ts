import type { Scope } from '../engine/query';
import type { Format } from './format';
import type { Location } from './location';
import type { Manifest } from './manifest';
import type { SymbolKind, SymbolUse } from './meaning';
import type { PackageFiles } from './package-files';

/** A declaration or a reference, in a manifest whose tree may be gone. */
export interface Mention extends SymbolUse {
  readonly detail: string | undefined;
  readonly owner: Pick<Summary, 'path' | 'name'>;
}

/** A mention with its place. */
export interface Occurrence extends Mention, Location {
  readonly owner: Summary;
}

/** What other packages may know of a manifest. It holds no tree, so ten thousand of them are cheap to keep. */
export interface Summary {
  readonly path: string;
  readonly format: Format;
  readonly name: string;
  readonly version: string | undefined;
  readonly occurrences: readonly Occurrence[];
  /** It names a file outside its folder. */
  readonly reachesOut: boolean;
}

/** The manifests of the same flavour in the workspace, other than this one. */
export interface Neighbours extends Scope {
  /** Whether the workspace knows this manifest under `path`. */
  isSelf(path: string): boolean;
  /** False while a part of the workspace is unread, when an absence proves nothing. */
  isComplete(): boolean;
  /** False for a manifest that the workspace does not count, such as an untitled or a git-ignored one. */
  includesSelf(): boolean;
  occurrences(kind: SymbolKind, name: string, role: Occurrence['role']): Iterable<Occurrence>;
  /** The paths of all manifests of a format, this one's too. */
  pathsOf(flavour: string): readonly string[];
  contextAt(path: string): Context | undefined;
  declarations(kind: SymbolKind): readonly Mention[];
  /** This manifest's too, so that a query about the whole workspace serves every package. */
  everyMention(kind: SymbolKind, role: Mention['role']): readonly Mention[];
}

export interface Context {
  readonly manifest: Manifest;
  /** Absent for a document that is not saved anywhere yet. */
  readonly files: PackageFiles | undefined;
  readonly neighbours: Neighbours;
}
