import { dirname, isWithin, relative } from '../base/paths';
import { repositoriesAround } from '../git/repository';
import type { Run } from './command';

/** A path from the repository's root, which is where a CI service starts from. Without one, from the current folder. */
export function inRepository({ workspace, terminal }: Run, path: string): string {
  const { cwd, env } = terminal;
  const { disk } = workspace;
  const real = workspace.identityOf(path);
  const checkouts = [env.GITHUB_WORKSPACE, env.CI_PROJECT_DIR].flatMap(
    (folder) => (folder && disk.realPath(folder)) ?? [],
  );
  const repositories = [cwd, dirname(real)].flatMap((folder) => repositoriesAround(disk, folder));
  // The service's own checkout comes first where it is a repository, since the current folder may be a submodule's.
  const roots = [...checkouts.filter((folder) => repositories.includes(folder)), ...repositories, ...checkouts];
  return relative(roots.find((root) => root !== '' && isWithin(root, real)) ?? cwd, real);
}
