import { ancestors, basename, child, dirname, isWithin } from '../base/paths';
import type { FileError } from './file-system';
import { Ignores, isAlwaysSkipped } from './ignores';
import type { Survey } from './survey';
import { type Visit, walk } from './walk';

/** A link to a manifest that the same search finds anyway is not a second package. */
function isOwnFile({ disk, workspace }: Survey, root: string, link: string): boolean {
  const { fileSystem } = disk;
  const target = fileSystem.realPath(link);
  if (!target || fileSystem.stat(link)?.kind !== 'file') return false;
  return !(isWithin(fileSystem.realPath(root) ?? root, target) && workspace.fileNames.has(basename(target)));
}

export const isExcludedFolder = (survey: Survey, folder: string): boolean =>
  survey.policyFor(folder).excludes(folder, true);

/** The files with a manifest's name in one folder of a search from `root`. */
export function candidatesIn(survey: Survey, root: string, { folder, listing, ignores }: Visit): string[] {
  const paths: string[] = [];
  for (const name of survey.workspace.fileNames) {
    const kind = listing.get(name);
    const path = kind && child(folder, name);
    if (
      path &&
      (kind === 'file' || (kind === 'link' && isOwnFile(survey, root, path))) &&
      !ignores?.covers(path, false)
    )
      paths.push(path);
  }
  return paths;
}

/** The folders that a search from `root` goes through. */
export function* searched(survey: Survey, root: string, onUnreadable?: (error: FileError) => void): Iterable<Visit> {
  const { disk } = survey;
  const skips = (folder: string): boolean => isExcludedFolder(survey, folder);
  for (const visited of walk(disk, root, { ignores: Ignores.above(disk, root), skips, onUnreadable })) {
    yield visited;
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
      survey.policyFor(step).excludes(step, isFolder || step !== path)
    ) {
      return false;
    }
  }
  return isFolder || !disk.isLink(path) || isOwnFile(survey, root, path);
}
