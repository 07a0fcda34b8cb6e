import { groupBy } from '../../base/collections';
import { basename, isWithin } from '../../base/paths';
import type { Format } from '../../core/format';
import { Manifest } from '../../core/manifest';
import type { FileError } from '../../disk/file-system';
import type { Revision } from '../../git/revision';
import { search } from '../../workspace/discovery';
import { readManifestText } from '../../workspace/manifest-text';
import { manifestAt } from '../../workspace/manifests';
import { Workspace } from '../../workspace/workspace';
import { identityIn } from './naming';

/** Where the earlier packages are: a git revision, an archive or a folder. */
export interface Base {
  readonly workspace: Workspace;
  /** The paths of the files that have a manifest's name. */
  readonly manifests: ReadonlySet<string>;
  /** The folders that could not be searched for manifests. */
  readonly skipped: readonly FileError[];
  /** Where a manifest of today would be, had it not moved. */
  pathOf(path: string): string;
  readonly revision?: Revision;
}

export function manifestsUnder(workspace: Workspace, folder: string): Pick<Base, 'manifests' | 'skipped'> {
  const found = [...search(workspace, folder)];
  return {
    manifests: new Set(found.flatMap(({ manifests }) => manifests)),
    skipped: found.flatMap(({ error }) => error ?? []),
  };
}

/** A revision's files stand in the place of the work tree's. They are read with the settings that `present` has. */
export function revisionAsBase(present: Workspace, revision: Revision): Base {
  const { formats, hasher, onFailure } = present.environment;
  const workspace = new Workspace({ formats, hasher, onFailure, local: revision.fileSystem, isSnapshot: true });
  workspace.roots.set([revision.top]);
  workspace.settings.set(present.settings.get());
  workspace.chosenFlavours.set(present.chosenFlavours.get());
  return { workspace, ...manifestsUnder(workspace, revision.top), pathOf: (path) => path, revision };
}

/** Reads a file that is too broken to be detected, in the format that the package has on the other side. */
function brokenManifest(workspace: Workspace, path: string, format: Format): Manifest | undefined {
  const { text, storage } = readManifestText(workspace.disk, path);
  const document = format.syntax.parse(text);
  return document.problems.length > 0 ? new Manifest(path, format, document, storage) : undefined;
}

function earlierAt({ workspace, manifests, skipped }: Base, path: string, { format }: Manifest): Manifest | undefined {
  // A package in a folder that cannot be read would seem new.
  const unreadable = skipped.find((folder) => isWithin(folder.path, path));
  if (unreadable) throw unreadable;
  // The search passes over a manifest that git ignores, though git may track it.
  if (!manifests.has(path) && !workspace.disk.stat(path)) return undefined;
  const known = manifestAt(workspace, path);
  if (known) return known.format === format ? known : undefined;
  return brokenManifest(workspace, path, format);
}

/** For a present file that is not detected: a broken manifest, if the base has a package in its place. */
export function brokenSuccessor(base: Base, workspace: Workspace, path: string): Manifest | undefined {
  const before = base.pathOf(path);
  const earlier = base.manifests.has(before) ? manifestAt(base.workspace, before) : undefined;
  if (!earlier || basename(before) !== basename(path) || workspace.isDisowned(path)) return undefined;
  return brokenManifest(workspace, path, earlier.format);
}

/**
 * Finds each package's previous version by its path, and else by its identity. So a moved package does not count as
 * new.
 */
export function previousVersions(base: Base, present: readonly Manifest[]): (Manifest | undefined)[] {
  const byPath = present.map((manifest) => earlierAt(base, base.pathOf(manifest.path), manifest));
  if (byPath.every(Boolean)) return byPath;
  const taken = new Set(byPath.map((manifest) => manifest?.path));
  const free = [...base.manifests].flatMap((path) => (taken.has(path) ? [] : (manifestAt(base.workspace, path) ?? [])));
  const keyOf = (manifest: Manifest): string => `${manifest.format.id} ${identityIn(manifest) ?? manifest.path}`;
  const byIdentity = groupBy(free, keyOf);
  return present.map((manifest, index) => byPath[index] ?? byIdentity.get(keyOf(manifest))?.shift());
}
