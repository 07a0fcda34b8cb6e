import { ancestors, basename, child, dirname, resolve } from '../base/paths';
import type { Format, Starter } from '../core/format';
import { namesFrom } from '../core/names';
import { FileError } from '../disk/file-system';
import { PackageFolder } from '../workspace/package-folder';
import { Workspace } from '../workspace/workspace';

export interface PackagePlan {
  /** By whole path. The manifest is last, so that a write which fails leaves no package that looks complete. */
  readonly missing: readonly (readonly [path: string, content: string | Uint8Array])[];
  /** The starter's files that are already there. */
  readonly kept: readonly string[];
}

/** What to write for a new package. Throws a `FileError` where there is one already, or a file is in a folder's way. */
export function planPackage(workspace: Workspace, format: Format, starter: Starter, folder: string): PackagePlan {
  const { disk } = workspace;
  const { manifest, files } = starter.create(namesFrom(basename(folder)), new PackageFolder(workspace, folder));
  const manifestPath = child(folder, format.fileName);
  // A listing shows a link that leads nowhere, which is in the way too.
  const isThere = (path: string): boolean => disk.stat(path) !== undefined || disk.isLink(path);
  if (isThere(manifestPath)) throw new FileError(manifestPath, 'already exists');

  const all = [
    ...Object.entries(files).map(([name, content]) => [resolve(folder, name), content] as const),
    [manifestPath, format.syntax.print(manifest)] as const,
  ];
  const folders = new Set(all.flatMap(([path]) => ancestors(dirname(path))));
  const blocked = [...folders].find((path) => (disk.stat(path)?.kind ?? 'folder') !== 'folder');
  if (blocked) throw new FileError(blocked, 'is a file, not a folder');
  return { missing: all.filter(([path]) => !isThere(path)), kept: all.map(([path]) => path).filter(isThere) };
}
