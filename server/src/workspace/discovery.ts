import { child } from '../base/paths';
import { FileError } from '../disk/file-system';
import { query, sameData } from '../engine/query';
import { ignoresIn, isAlwaysSkipped } from '../git/ignores';
import type { ConfigStatus } from './policy';
import type { Workspace } from './workspace';

/** What a search finds directly in one folder. */
export interface Found {
  readonly folders: readonly string[];
  /** The files with a manifest's name. */
  readonly manifests: readonly string[];
  /** Those of them that are links. */
  readonly links?: readonly string[];
  readonly error?: FileError;
  /** Of the config file that applies there. */
  readonly config?: ConfigStatus;
}

/** Links to folders are not followed, so a search always ends. */
export const searchIn = query(
  (workspace: Workspace, folder: string): Found => {
    const { disk, fileNames } = workspace;
    const listing = disk.listOrError(folder);
    if (listing instanceof FileError) return { folders: [], manifests: [], error: listing };
    const [ignores, policy] = [ignoresIn(disk, folder), workspace.policyIn(folder)];
    const found: Record<'folders' | 'manifests' | 'links', string[]> = { folders: [], manifests: [], links: [] };
    for (const [name, kind] of listing) {
      const isFolder = kind === 'folder';
      if (isFolder ? isAlwaysSkipped(name) : !fileNames.has(name)) continue;
      const path = child(folder, name);
      if (ignores.covers(path, isFolder) || (isFolder && policy.excludes(path, true))) continue;
      if (isFolder) found.folders.push(path);
      else if (kind === 'file') found.manifests.push(path);
      else if (kind === 'link' && disk.stat(path)?.kind === 'file') {
        found.manifests.push(path);
        found.links.push(path);
      }
    }
    return { ...found, config: policy.configStatus };
  },
  { equals: sameData },
);

/** Each folder that a search from `root` goes through, with what it finds there. For a local disk. */
export function* search(workspace: Workspace, root: string): Iterable<Found & { readonly folder: string }> {
  const queue = [root];
  for (let folder; (folder = queue.pop()) !== undefined;) {
    const found = searchIn(workspace, folder);
    yield { ...found, folder };
    for (const each of found.folders) queue.push(each);
  }
}
