import { ancestors } from '../base/paths';
import { Disk } from '../disk/disk';

/** The top folders of the repositories that a folder lies in, the nearest first. A submodule's is among them. */
export const repositoriesAround = (disk: Pick<Disk, 'has'>, folder: string): string[] =>
  ancestors(folder).filter((each) => disk.has(each, '.git'));
