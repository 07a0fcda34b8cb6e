import { basename, child, dirname, isWithin, relative, resolve } from '../base/paths';
import { quote } from '../base/wording';
import { Manifest } from '../core/manifest';
import { attempt, FileError } from '../disk/file-system';
import type { ArchiveContents } from '../features/pack/packer';
import { type Base, manifestsUnder, revisionAsBase } from '../features/release/base';
import { openRevision } from '../git/program/git.lazy';
import { isHigher, versionParts } from '../libraries/ranges.lazy';
import { CONFIG_FILE } from '../workspace/config-schema';
import { loadManifest, manifestAt } from '../workspace/manifests';
import { archiveFormatOf, filesUnder } from './archives';
import { absolute, type Invocation, type Run, startRun } from './command';
import { UsageError } from './terminal';

// Finds out what the BASE of `waybill diff` is.

/** What the search of the PATHs has found. */
export interface Present {
  readonly run: Run;
  readonly paths: readonly string[];
  readonly manifests: readonly Manifest[];
}

/** The archives that BASE stands for, where it is a folder without a manifest of ours. */
export function archivesInBase(invocation: Invocation, name: string): string[] {
  const path = absolute(invocation.terminal, name);
  const { workspace } = startRun(invocation, { isSnapshot: true });
  if (workspace.disk.stat(path)?.kind !== 'folder') return [];
  const { manifests, skipped } = manifestsUnder(workspace, path);
  // A folder that cannot be read may hold one.
  const mayHaveManifest = skipped.length > 0 || [...manifests].some((each) => manifestAt(workspace, each));
  return mayHaveManifest
    ? []
    : filesUnder(invocation, path, Infinity).filter((file) => archiveFormatOf(invocation.formats, file));
}

/** A folder of releases may hold several versions of a package. The highest is sorted first, and is the one compared. */
function archivesAsBase({ workspace }: Run, archives: readonly ArchiveContents[], present: Present): Base {
  workspace.chosenFlavours.set(new Map(archives.map(({ manifest, format }) => [manifest, format.id])));
  const versionAt = (path: string): string => {
    const version = manifestAt(workspace, path)?.siteWith('version')?.written ?? '';
    return versionParts(version) ? version : '0.0.0';
  };
  const manifests = archives
    .map(({ manifest }) => manifest)
    .sort((a, b) => (isHigher(versionAt(a), versionAt(b)) ? -1 : 1));
  // One package on each side is the same package, even under a new identity.
  const only = manifests.length === 1 && present.manifests.length === 1 ? manifests[0] : undefined;
  return { workspace, manifests: new Set(manifests), skipped: [], pathOf: () => only ?? '' };
}

/** Undefined for a folder without a manifest. */
function folderAsBase({ workspace, terminal }: Run, folder: string, present: Present): Base | undefined {
  const found = manifestsUnder(workspace, folder);
  const ours = [...found.manifests].filter((path) => manifestAt(workspace, path));
  const hasNothing =
    ours.length + found.skipped.length === 0 &&
    !present.manifests.some(({ path }) => found.manifests.has(child(folder, basename(path))));
  if (
    hasNothing &&
    ![...found.manifests].some((path) => attempt(() => loadManifest(workspace, path)) instanceof FileError)
  ) {
    return undefined;
  }
  // In "diff old new", the two folders stand for each other. Else BASE stands for the current folder.
  const [named = terminal.cwd, second] = present.paths.map((path) => absolute(terminal, path));
  const isPair =
    second === undefined &&
    workspace.disk.stat(named)?.kind === 'folder' &&
    (!isWithin(terminal.cwd, named) || !workspace.disk.stat(resolve(folder, relative(terminal.cwd, named))));
  const only = ours.length === 1 && present.manifests.length === 1 ? ours[0] : undefined;
  const pathOf = (path: string): string =>
    only !== undefined && path === present.manifests[0]?.path
      ? only
      : resolve(folder, relative(isPair ? named : terminal.cwd, path));
  return { workspace, ...found, pathOf };
}

export function openBase(invocation: Invocation, name: string, present: Present): Base {
  const { terminal, archives, workspace } = present.run;
  const path = absolute(terminal, name);
  const earlierRun = startRun(invocation, { isSnapshot: true }, archives);
  const own = archives.filter(
    (each) =>
      isWithin(path, each.path) &&
      !present.manifests.some((manifest) => manifest.path === each.manifest && each.path !== path),
  );
  if (own.length > 0) return archivesAsBase(earlierRun, own, present);
  const isFolder = workspace.disk.stat(path)?.kind === 'folder';
  const base = isFolder ? folderAsBase(earlierRun, path, present) : undefined;
  if (base) return base;
  const first = present.manifests.find((manifest) => !workspace.archiveAround(manifest.path));
  const folder = first && !isWithin(terminal.cwd, first.path) ? dirname(first.path) : terminal.cwd;
  const revision = openRevision(folder, name, CONFIG_FILE, terminal.env);
  if (typeof revision !== 'string') return revisionAsBase(workspace, revision);
  const what = isFolder
    ? 'holds no manifest and no archive, and is no git revision here'
    : 'is no folder, no archive and no git revision here';
  throw new UsageError(`${quote(name)} ${what}: ${revision}`);
}
