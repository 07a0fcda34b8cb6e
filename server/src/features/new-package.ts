import { ancestors, child, dirname, resolve } from '../base/paths';
import type { Format, Starter } from '../core/format';
import { FileError, type NewFile } from '../disk/file-system';
import { recheckIn } from '../workspace/findings';
import { PackageFolder } from '../workspace/package-folder';
import type { Workspace } from '../workspace/workspace';
import { adopt, type Surroundings } from './adopt';
import type { Answers, Provenance } from './manifest-draft';

export interface PackagePlan {
  /** By whole path. The manifest is last, so that a write which fails leaves no package that looks complete. */
  readonly missing: readonly NewFile[];
  /** The starter's files that are already there. */
  readonly kept: readonly string[];
  readonly provenance: Provenance;
}

export const surroundingsOf = (workspace: Workspace, format: Format, folder: string): Surroundings => ({
  files: new PackageFolder(workspace, folder),
  neighbours: workspace.index.neighboursOf(child(folder, format.fileName)),
});

/** What to write for a new package. Throws a `FileError` where there is one already, or a file is in a folder's way. */
export function planPackage(
  workspace: Workspace,
  format: Format,
  starter: Starter,
  folder: string,
  answers?: Answers,
): PackagePlan {
  const { disk } = workspace;
  const manifestPath = child(folder, format.fileName);
  // A listing shows a link that leads nowhere, which is in the way too.
  const isThere = (path: string): boolean => disk.stat(path) !== undefined || disk.isLink(path);
  if (isThere(manifestPath)) throw new FileError(manifestPath, 'already exists');

  const { draft, needed } = adopt(format, starter, surroundingsOf(workspace, format, folder), answers);
  for (const found of format.adoption?.fromCode?.(draft.context) ?? []) draft.take(found);
  draft.addPermissions(recheckIn(workspace));
  const all = [
    ...Object.entries(needed).map(([name, content]) => ({ path: resolve(folder, name), content })),
    { path: manifestPath, content: draft.context.manifest.document.text },
  ];
  const folders = new Set(all.flatMap(({ path }) => ancestors(dirname(path))));
  const blocked = [...folders].find((path) => (disk.stat(path)?.kind ?? 'folder') !== 'folder');
  if (blocked) throw new FileError(blocked, 'is a file, not a folder');
  return {
    provenance: draft.provenance,
    missing: all.filter(({ path }) => !isThere(path)),
    kept: all.map(({ path }) => path).filter(isThere),
  };
}
