import { basename, child, dirname, isAbsolute, isWithin, relative, resolve } from '../base/paths';
import type { FileSystem } from './file-system';

function resolved(fileSystem: FileSystem, path: string): string {
  const parent = dirname(path);
  return fileSystem.realPath(path) ?? (parent === path ? path : child(resolved(fileSystem, parent), basename(path)));
}

/**
 * The one name of a file or folder, whichever links lead to it: its real path, spelt from the first root that holds it.
 * A link to a file of another name or outside the roots is a file of its own, since its package is the folder that it is in.
 */
export function identityOf(fileSystem: FileSystem, roots: readonly string[], path: string): string {
  if (!isAbsolute(path)) return path;
  const fromRoot = (real: string): string | undefined => {
    const found = roots
      .map((root) => ({ root, real: resolved(fileSystem, root) }))
      .find((each) => isWithin(each.real, real));
    return found && resolve(found.root, relative(found.real, real));
  };
  const real = resolved(fileSystem, path);
  const beside = child(resolved(fileSystem, dirname(path)), basename(path));
  const isFile = real !== beside && fileSystem.stat(path)?.kind === 'file';
  if (!isFile) return fromRoot(real) ?? real;
  return (basename(real) === basename(path) ? fromRoot(real) : undefined) ?? fromRoot(beside) ?? beside;
}
