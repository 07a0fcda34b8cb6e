import { child, dirname, fromWindows, relative, resolve } from '../base/paths';
import { MIB } from '../base/wording';
import { type Query, query } from '../engine/query';
import { type IgnoreTest, readGitignore } from '../libraries/gitignore.lazy';
import type { Disk } from './disk';

export const GITIGNORE = '.gitignore';

export const isAlwaysSkipped = (name: string): boolean => name === '.git' || name === 'node_modules';

/** One file of ignore rules, and the folder that its patterns start from. */
interface Layer {
  readonly folder: string;
  readonly test: IgnoreTest;
}

/** The ignore files that apply in one folder, the nearest first. */
export class Ignores {
  constructor(readonly layers: readonly Layer[]) {}

  covers(path: string, isFolder: boolean): boolean {
    for (const { folder, test } of this.layers) {
      const verdict = test(relative(folder, path) + (isFolder ? '/' : ''));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

const NONE = new Ignores([]);

const rulesAt = query((disk: Disk, path) => {
  const text = disk.text(path, MIB);
  return text ? readGitignore(text) : undefined;
});

function layerAt(disk: Disk, folder: string, path: string): Layer[] {
  const test = rulesAt(disk, path);
  return test ? [{ folder, test }] : [];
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

const sameLayers = (a: readonly Layer[], b: readonly Layer[]): boolean =>
  a.length === b.length && a.every(({ test }, index) => test === b[index]?.test);

/**
 * Those of the folder and of the folders above, up to a repository's root. One that ignores the folder itself is
 * dropped: whoever goes in has started there, or has been let in by a nearer file.
 */
export const ignoresIn: Query<Disk, Ignores> = query(
  (disk, folder) => {
    const isRepository = disk.has(folder, '.git');
    const above = isRepository || dirname(folder) === folder ? NONE : ignoresIn(disk, dirname(folder));
    const layers = [
      ...(disk.has(folder, GITIGNORE) ? layerAt(disk, folder, child(folder, GITIGNORE)) : []),
      ...(isRepository ? excludedIn(disk, folder) : []),
      ...above.layers.filter((layer) => !layer.test(`${relative(layer.folder, folder)}/`)),
    ];
    return sameLayers(layers, above.layers) ? above : new Ignores(layers);
  },
  { equals: (a, b) => sameLayers(a.layers, b.layers) },
);
