import { basename, child, dirname, isAbsolute, isWithin, relative, resolve } from '../base/paths';
import type { Disk } from '../disk/disk';

function resolved(disk: Disk, path: string): string {
  const parent = dirname(path);
  return disk.realPath(path) ?? (parent === path ? path : child(resolved(disk, parent), basename(path)));
}

/**
 * The canonical path of a file or folder, whichever links lead to it: its real path, spelt from the first root that holds it.
 * A link to a file of another name or outside the roots is a file of its own, since its package is the folder that it is in.
 */
export function identityOf(disk: Disk, roots: readonly string[], path: string): string {
  if (!isAbsolute(path) || disk.isRemote(path)) return path;
  const fromRoot = (real: string): string | undefined => {
    const found = roots
      .filter((root) => !disk.isRemote(root))
      .map((root) => ({ root, real: resolved(disk, root) }))
      .find((each) => isWithin(each.real, real));
    return found && resolve(found.root, relative(found.real, real));
  };
  const real = resolved(disk, path);
  const beside = child(resolved(disk, dirname(path)), basename(path));
  const isFile = real !== beside && disk.stat(path)?.kind === 'file';
  if (!isFile) return fromRoot(real) ?? real;
  return (basename(real) === basename(path) ? fromRoot(real) : undefined) ?? fromRoot(beside) ?? beside;
}
