import { child, dirname, fromWindows, relative, resolve } from '../base/paths';
import { MIB } from '../base/wording';
import type { Disk } from '../disk/disk';
import { type Query, query } from '../engine/query';
import { type IgnoreRules, readGitignore } from '../libraries/gitignore.lazy';

export const GITIGNORE = '.gitignore';

export const isAlwaysSkipped = (name: string): boolean => name === '.git' || name === 'node_modules';

/** One file of ignore rules, and the folder that its patterns start from. */
interface Layer {
  readonly folder: string;
  readonly rules: IgnoreRules;
}

/** The ignore files that apply in one folder, the nearest first. */
export class Ignores {
  constructor(readonly layers: readonly Layer[]) {}

  covers(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.layers) {
      const verdict = rules.test(relative(folder, path) + (isFolder ? '/' : ''));
      if (verdict !== undefined) return verdict;
    }
    return false;
  }
}

const NONE = new Ignores([]);

const rulesAt = query((disk: Disk, path: string) => {
  const text = disk.text(path, MIB);
  return text ? readGitignore(text) : undefined;
});

function layerAt(disk: Disk, folder: string, path: string): Layer[] {
  const rules = rulesAt(disk, path);
  return rules ? [{ folder, rules }] : [];
}

/** In a worktree or a submodule, `.git` is a file that names the real folder, and a worktree's names the main one's. */
export function gitFolderOf(disk: Disk, repository: string): { own: string; common: string } {
  const pathIn = (folder: string, file: string, pattern: RegExp): string | undefined => {
    const path = pattern.exec(disk.text(child(folder, file), MIB) ?? '')?.[1]?.trim();
    return path && resolve(folder, /^[a-z]:/i.test(path) ? fromWindows(path) : path);
  };
  const own = pathIn(repository, '.git', /^gitdir: (.+)/);
  const plain = child(repository, '.git');
  return { own: own ?? plain, common: own ? (pathIn(own, 'commondir', /(.+)/) ?? own) : plain };
}

const excludedIn = (disk: Disk, repository: string): Layer[] =>
  layerAt(disk, repository, child(gitFolderOf(disk, repository).common, 'info/exclude'));

/**
 * A file that ignores a folder would ignore everything in it. If a nearer file has un-ignored the folder, the outer
 * file's other rules still apply, as in git. Otherwise the search started inside the folder, and the file is dropped.
 */
function layersInside(above: Ignores, folder: string): Layer[] {
  return above.layers.flatMap((layer) => {
    const path = relative(layer.folder, folder);
    if (!layer.rules.test(`${path}/`)) return layer;
    return above.covers(folder, true) ? [] : { ...layer, rules: layer.rules.admitting(path) };
  });
}

const sameLayers = (a: readonly Layer[], b: readonly Layer[]): boolean =>
  a.length === b.length && a.every(({ rules }, index) => rules === b[index]?.rules);

/** Those of the folder and of the folders above, up to a repository's root. */
export const ignoresIn: Query<Disk, [folder: string], Ignores> = query(
  (disk, folder) => {
    const isRepository = disk.has(folder, '.git');
    const above = isRepository || dirname(folder) === folder ? NONE : ignoresIn(disk, dirname(folder));
    const layers = [
      ...(disk.has(folder, GITIGNORE) ? layerAt(disk, folder, child(folder, GITIGNORE)) : []),
      ...(isRepository ? excludedIn(disk, folder) : []),
      ...layersInside(above, folder),
    ];
    return sameLayers(layers, above.layers) ? above : new Ignores(layers);
  },
  { equals: (a, b) => sameLayers(a.layers, b.layers) },
);
