import { basename, child, relative } from '../../base/paths';
import type { Archive } from '../../core/archive';
import { Manifest } from '../../core/manifest';
import { openable, type PackageFiles, type Selection } from '../../core/package-files';
import { step, type Steps, stepThrough } from '../../engine/steps';
import { filesOf, shipmentOf } from '../pack/shipment';

// The files of a package that count for a release.

export interface ReleasedFiles {
  /** Whole paths without links, by their paths in the package. */
  readonly byName: Map<string, string>;
  /** The files and folders that were not read, by their paths in the package, each with the reason. */
  readonly unread: ReadonlyMap<string, string>;
}

const [UNREADABLE, LEAVES] = ['cannot be read', 'a link does not lead to inside the package'];

/** Undefined if the manifest is too broken to say what ships. */
function* shippedFiles({ root }: Manifest, files: PackageFiles, archive: Archive): Steps<ReleasedFiles | undefined> {
  const plan = archive.plan(root);
  if (!plan) return undefined;
  const shipment = yield* shipmentOf(files, archive, plan, { isNamesOnly: true });
  const folders = yield* step(() =>
    shipment.entries.filter(({ isFolder, source }) => isFolder && !files.namesIn(source)),
  );
  const links = shipment.obstacles.filter(({ reason }) => reason.startsWith('is a link'));
  return {
    byName: new Map(filesOf(shipment).map(({ path, source }) => [path, source])),
    unread: new Map([
      ...folders.map(({ path }) => [path, UNREADABLE] as const),
      ...links.map(({ path }) => [path, LEAVES] as const),
    ]),
  };
}

function* filesInFolder(files: PackageFiles, which: Selection, more: readonly string[]): Steps<ReleasedFiles> {
  const [byName, unread] = [new Map<string, string>(), new Map<string, string>()];
  const entries = (yield* files.walk(which)).filter(({ path, kind }) => kind !== 'folder' && basename(path) !== '.git');
  const kinds = new Map(entries.map(({ path, kind }) => [relative(files.folder, path), kind]));
  yield* stepThrough([...new Set([...kinds.keys(), ...more])], (name) => {
    const [path, kind] = [child(files.folder, name), kinds.get(name)];
    if (kind === 'unreadable folder') return unread.set(name, UNREADABLE);
    if (kind === 'file' || (!kind && files.kindAt(path) === 'file')) return byName.set(name, path);
    if (kind !== 'link') return undefined;
    return typeof openable(files.find(name)) === 'string'
      ? byName.set(name, files.realPath(path))
      : unread.set(name, LEAVES);
  });
  return { byName, unread };
}

/**
 * The files that ship. For a format without an archive, these are the files that `which` selects, plus those of `more`
 * that exist.
 */
export function* releasedFiles(
  manifest: Manifest,
  files: PackageFiles,
  which: Selection,
  more: readonly string[] = [],
): Steps<ReleasedFiles | undefined> {
  const { shipping, fileName } = manifest.format;
  const archive = typeof shipping === 'string' ? undefined : shipping;
  const released = yield* archive && !files.archive
    ? shippedFiles(manifest, files, archive)
    : filesInFolder(files, files.archive ? 'all' : which, more);
  released?.byName.delete(fileName);
  if (archive?.signatureFile) released?.byName.delete(archive.signatureFile);
  return released;
}
