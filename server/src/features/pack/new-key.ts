import { ancestors, basename, child } from '../../base/paths';
import type { Format } from '../../core/format';
import { FileError } from '../../disk/file-system';
import { repositoriesAround } from '../../git/repository';
import { manifestAt } from '../../workspace/manifests';
import { Workspace } from '../../workspace/workspace';
import type { NewKey, Packer } from './packer';

/** A new key goes into no package of any flavour. Throws a `FileError`. */
export function newKeyIn(workspace: Workspace, packer: Packer, format: Format, folder: string): NewKey {
  const { disk, fileNames } = workspace;
  const real =
    ancestors(folder)
      .map((each) => disk.realPath(each))
      .find(Boolean) ?? folder;
  const manifests = ancestors(real).flatMap((each) => Array.from(fileNames, (name) => child(each, name)));
  if (
    manifests.some((path) => disk.stat(path) && (manifestAt(workspace, path) ?? basename(path) === format.fileName))
  ) {
    throw new FileError(folder, 'lies in a package, and a private key must stay outside');
  }
  return packer.makeKey(format, folder, repositoriesAround(disk, real).length > 0);
}

/** Says where both halves are, a sentence or two each. */
export const describeNewKey = ({ secret, known, ignoredIn }: NewKey, show: (path: string) => string): string[] => [
  `Wrote ${show(secret)}, which signs. Keep it secret.`,
  `Wrote ${show(known)}, which users need in order to trust it.`,
  ...(ignoredIn ? [`Added a line to ${show(ignoredIn)}, so that git leaves the secret half out.`] : []),
];
