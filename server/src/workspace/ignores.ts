import { remembered } from '../base/collections';
import { child, dirname, relative } from '../base/paths';
import { MIB } from '../base/wording';
import { type IgnoreTest, readGitignore } from '../libraries/gitignore.lazy';
import type { Disk } from './disk';

export const GITIGNORE = '.gitignore';

export const isAlwaysSkipped = (name: string): boolean => name === '.git' || name === 'node_modules';

interface Layer {
  readonly folder: string;
  readonly test: IgnoreTest;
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
   * These, and the folder's own. One that ignores the folder itself is dropped:
   * whoever goes in has started there, or has been let in by a nearer file.
   */
  inside(disk: Disk, folder: string): Ignores {
    const kept = this.layers.filter((layer) => !layer.test(`${relative(layer.folder, folder)}/`));
    const text = disk.has(folder, GITIGNORE) && disk.text(child(folder, GITIGNORE), MIB);
    if (text) return new Ignores([{ folder, test: readGitignore(text) }, ...kept]);
    return kept.length === this.layers.length ? this : new Ignores(kept);
  }

  covers(path: string, isFolder: boolean): boolean {
    for (const { folder, test } of this.layers) {
      const verdict = test(relative(folder, path) + (isFolder ? '/' : ''));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}
