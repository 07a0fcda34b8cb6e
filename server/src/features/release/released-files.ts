// The files of a package that count for a release.
import { basename, relative } from '../../base/paths';
import type { Archive } from '../../core/archive';
import type { Manifest } from '../../core/manifest';
import type { PackageFiles } from '../../core/package-files';
import { step, type Steps } from '../../engine/steps';
import { filesOf, shipmentOf } from '../pack/shipment';

export interface ReleasedFiles {
  /** Whole paths, by their paths in the package. */
  readonly byName: Map<string, string>;
  /** By their paths in the package. */
  readonly unreadableFolders: readonly string[];
}

/** Nothing where the manifest is too broken to say what ships. */
function* shippedFiles({ root }: Manifest, files: PackageFiles, archive: Archive): Steps<ReleasedFiles | undefined> {
  const plan = archive.plan(root);
  if (!plan) return undefined;
  const shipment = yield* shipmentOf(files, archive, plan, { isNamesOnly: true });
  const unreadable = yield* step(() =>
    shipment.entries.filter(({ isFolder, source }) => isFolder && !files.namesIn(source)),
  );
  return {
    byName: new Map(filesOf(shipment).map(({ path, source }) => [path, source])),
    unreadableFolders: unreadable.map(({ path }) => path),
  };
}

function* filesInFolder(files: PackageFiles): Steps<ReleasedFiles> {
  const entries = yield* files.walk(files.archive ? 'all' : 'tracked');
  const found = entries.filter(({ path, kind }) => kind === 'file' && basename(path) !== '.git');
  const unreadable = entries.filter(({ kind }) => kind === 'unreadable folder');
  return {
    byName: new Map(found.map(({ path }) => [relative(files.folder, path), path])),
    unreadableFolders: unreadable.map(({ path }) => relative(files.folder, path)),
  };
}

/** Those that ship, or for a format without an archive, those that git does not ignore. */
export function* releasedFiles(manifest: Manifest, files: PackageFiles): Steps<ReleasedFiles | undefined> {
  const { shipping, fileName } = manifest.format;
  const archive = typeof shipping === 'string' ? undefined : shipping;
  const released = yield* archive && !files.archive ? shippedFiles(manifest, files, archive) : filesInFolder(files);
  released?.byName.delete(fileName);
  if (archive?.signatureFile) released?.byName.delete(archive.signatureFile);
  return released;
}
