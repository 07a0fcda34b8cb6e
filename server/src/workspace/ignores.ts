import { remembered } from '../base/collections';
import { child, dirname, fromWindows, relative, resolve } from '../base/paths';
import { MIB } from '../base/wording';
import { type IgnoreTest, readGitignore } from '../libraries/gitignore.lazy';
import type { Disk } from './disk';

export const GITIGNORE = '.gitignore';

export const GIT_EXCLUDE = '/.git/info/exclude';

export const isAlwaysSkipped = (name: string): boolean => name === '.git' || name === 'node_modules';

interface Layer {
  readonly folder: string;
  readonly test: IgnoreTest;
}

function layerAt(disk: Disk, folder: string, path: string): Layer[] {
  const text = disk.text(path, MIB);
  return text ? [{ folder, test: readGitignore(text) }] : [];
}

/** In a worktree or a submodule, `.git` is a file that names the real folder, and a worktree's names the main one's. */
function excludedIn(disk: Disk, repository: string): Layer[] {
  const pathIn = (folder: string, file: string, pattern: RegExp): string | undefined => {
    const path = pattern.exec(disk.text(child(folder, file), MIB) ?? '')?.[1]?.trim();
    return path && resolve(folder, /^[a-z]:/i.test(path) ? fromWindows(path) : path);
  };
  const own = pathIn(repository, '.git', /^gitdir: (.+)/);
  const common = own ? (pathIn(own, 'commondir', /(.+)/) ?? own) : child(repository, '.git');
  return layerAt(disk, repository, child(common, 'info/exclude'));
}

// Sibling packages share the files above them, so one look at the disk reads each only once.
const inherited = new WeakMap<Disk, Map<string, Ignores>>();

/** The `.gitignore` files that apply in one folder, the nearest first. */
export class Ignores {
  static readonly NONE = new Ignores([]);

  private constructor(private readonly layers: readonly Layer[]) {}

  /** Those of the folders above `folder`, up to the repository's root if there is one. */
  static above(disk: Disk, folder: string): Ignores {
    const parent = dirname(folder);
    if (parent === folder || disk.has(folder, '.git')) return Ignores.NONE;
    const known = remembered(inherited, disk, () => new Map<string, Ignores>());
    return remembered(known, parent, () => Ignores.above(disk, parent).inside(disk, parent));
  }

  /**
   * These, unless a repository starts here, and the folder's own. One that ignores the folder itself is dropped:
   * whoever goes in has started there, or has been let in by a nearer file.
   */
  inside(disk: Disk, folder: string): Ignores {
    const kept = disk.has(folder, '.git')
      ? excludedIn(disk, folder)
      : this.layers.filter((layer) => !layer.test(`${relative(layer.folder, folder)}/`));
    const layers = [...(disk.has(folder, GITIGNORE) ? layerAt(disk, folder, child(folder, GITIGNORE)) : []), ...kept];
    return layers.length === this.layers.length && layers.every((layer, index) => layer === this.layers[index])
      ? this
      : new Ignores(layers);
  }

  covers(path: string, isFolder: boolean): boolean {
    for (const { folder, test } of this.layers) {
      const verdict = test(relative(folder, path) + (isFolder ? '/' : ''));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}
