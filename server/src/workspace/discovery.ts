import { ancestors, basename, child, dirname, isWithin } from '../base/paths';
import type { FileError } from './file-system';
import { Ignores, isAlwaysSkipped } from './ignores';
import type { Survey } from './survey';
import { walk } from './walk';

/** A link to a manifest that the same search finds anyway is not a second package. */
function isOwnFile({ disk, workspace }: Survey, root: string, link: string): boolean {
  const { fileSystem } = disk;
  const target = fileSystem.realPath(link);
  if (!target || fileSystem.stat(link)?.kind !== 'file') return false;
  return !(isWithin(fileSystem.realPath(root) ?? root, target) && workspace.fileNames.has(basename(target)));
}

/** The files with a manifest's name under `root`: one list for each folder, so that a caller can pause between them. */
export function* discover(survey: Survey, root: string, onUnreadable?: (error: FileError) => void): Iterable<string[]> {
  const { disk, workspace } = survey;
  const skips = (folder: string): boolean => survey.policyFor(folder).excludes(folder);
  for (const { folder, listing, ignores } of walk(disk, root, {
    ignores: Ignores.above(disk, root),
    skips,
    onUnreadable,
  })) {
    const paths: string[] = [];
    for (const name of workspace.fileNames) {
      const kind = listing.get(name);
      const path = kind && child(folder, name);
      if (
        path &&
        (kind === 'file' || (kind === 'link' && isOwnFile(survey, root, path))) &&
        !ignores?.covers(path, false)
      ) {
        paths.push(path);
      }
    }
    yield paths;
    disk.forgetMostListings();
  }
}

/** Whether a search from `root` would get as far as `path`. */
export function isSearched(survey: Survey, root: string, path: string, isFolder: boolean): boolean {
  const { disk } = survey;
  let ignores = Ignores.above(disk, root);
  for (const step of ancestors(path)
    .filter((each) => each !== root && isWithin(root, each))
    .reverse()) {
    ignores = ignores.inside(disk, dirname(step));
    if (
      isAlwaysSkipped(basename(step)) ||
      ignores.covers(step, isFolder || step !== path) ||
      survey.policyFor(step).excludes(step)
    ) {
      return false;
    }
  }
  return isFolder || !disk.isLink(path) || isOwnFile(survey, root, path);
}
