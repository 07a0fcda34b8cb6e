import { ancestors, relative, resolve } from '../../base/paths';
import { TreeFileSystem } from '../../disk/tree-file-system';
import { nodeFileSystem } from '../../node/file-system';
import type { Revision } from '../revision';
import { RevisionReader } from './revision-reader';
import { Git, orReason } from './run';
import { describeIncompleteClone } from './work-tree';

// What Waybill asks of git. Each function gives its answer, or the reason that it has none.

/** The paths under a folder that are in git's index. */
export const filesInGit = (folder: string, env: NodeJS.ProcessEnv): string[] | string =>
  orReason(() => new Git(folder, env).records(['ls-files', '-z']));

/** The newest first. */
export function tagsIn(folder: string): string[] | string {
  const args = ['for-each-ref', '--sort=-v:refname', '--sort=-creatordate', '--format=%(refname:strip=2)', 'refs/tags'];
  return orReason(() => String(new Git(folder, process.env).output(args)).split('\n').filter(Boolean));
}

/** A revision of the repository that holds a folder. Nothing is checked out. `localFile` is the name of the config file. */
export function openRevision(
  folder: string,
  revision: string,
  localFile: string,
  env = process.env,
): Revision | string {
  const way = orReason(() => new Git(folder, env).output(['rev-parse', '--show-cdup']));
  if (typeof way === 'string') return way;
  const top = resolve(folder, String(way).trim() || '.');
  const [git, reader] = [new Git(top, env), new RevisionReader(localFile)];
  const failure = orReason(() => reader.add(git, revision));
  if (failure !== undefined) {
    if (git.answer(['rev-list', '--all', '-1']) === '') return 'The repository has no commits yet.';
    return describeIncompleteClone(git) ?? failure;
  }
  const { entries, unchanged, unknown, added, visible } = reader;
  const named = Array.from(entries, ([path, entry]) => [relative(top, path), entry] as const);
  return {
    top,
    fileSystem: new TreeFileSystem(top, named, nodeFileSystem),
    unchanged,
    unknown,
    added,
    isIgnored: (path) => !ancestors(path).some((each) => visible.has(each)),
  };
}
