import type { QueryKey, QueryScope } from '../engine/query';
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

/** Every package of the workspace. The answers are the same whoever asks, so one query about them serves all. */
export interface AllPackages extends QueryScope {
  /** The paths of the manifests of one format. */
  pathsOf(flavour: string): readonly string[];
  contextAt(path: string): Context | undefined;
  mentions(kind: SymbolKind, role: Mention['role']): readonly Mention[];
}

/** The manifests of the same flavour in the workspace, other than this one. */
export interface Neighbours extends QueryScope {
  /** The answers depend on who asks, so it holds that manifest's path. */
  readonly id: QueryKey;
  readonly all: AllPackages;
  /** Whether the workspace knows this manifest under `path`. */
  isSelf(path: string): boolean;
  /** False while a part of the workspace is unread. A name that is not found may then still exist. */
  isComplete(): boolean;
  /** False for a manifest that the workspace does not count, such as an untitled or a git-ignored one. */
  includesSelf(): boolean;
  occurrences(kind: SymbolKind, name: string, role: Occurrence['role']): Iterable<Occurrence>;

  declarations(kind: SymbolKind): readonly Mention[];
}

export interface Context {
  readonly manifest: Manifest;
  /** Absent for a document that is not saved anywhere yet. */
  readonly files: PackageFiles | undefined;
  readonly neighbours: Neighbours;
}
