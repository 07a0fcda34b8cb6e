// Builds a revision's tree. A file that git holds to be unchanged is read from the work tree, so that no line end,
// attribute, filter or mode can make the two sides differ where git sees no difference.
import { readlinkSync } from 'node:fs';
import { ancestors, child, dirname, resolve } from '../../base/paths';
import { attempt, FileError } from '../../disk/file-system';
import type { TreeEntry } from '../../disk/tree-file-system';
import { nodeFileSystem, onDisk } from '../../node/file-system';
import { Blobs } from './blobs';
import { Git, orReason } from './run';
import { conversionsOf, describeIncompleteClone, type GitEntry, readWorkTree, sizesOf } from './work-tree';

const [LINK, SUBMODULE, EXECUTABLE] = ['120000', '160000', '100755'];

export class RevisionReader {
  /** By their whole paths. */
  readonly entries = new Map<string, TreeEntry>();
  readonly unchanged = new Set<string>();
  readonly unknown = new Map<string, string>();
  readonly added: string[] = [];
  /** The files of the work tree that git tracks or would offer to, and other repositories' folders. */
  readonly visible = new Set<string>();

  /** `localFile` is the name of a settings file. One that git does not track counts for the revision too. */
  constructor(private readonly localFile: string) {}

  /** `git` runs at the top of a repository. Throws a `GitFailure`. */
  add(git: Git, revision: string): void {
    const tree = readWorkTree(git, revision);
    const pathOf = (name: string): string => resolve(git.folder, name);
    const changed = new Map<string, GitEntry>();
    for (const [name, entry] of tree.revision) {
      const [path, now] = [pathOf(name), tree.index.get(name)];
      const isSame = now?.id === entry.id && now.mode === entry.mode;
      if (entry.mode === SUBMODULE) this.#addSubmodule(new Git(path, git.env), entry.id);
      else if (now?.isSparse && !nodeFileSystem.stat(path)) {
        if (!isSame) this.unknown.set(path, 'is outside the sparse checkout');
      } else if (isSame && !tree.modified.has(name)) this.#addUnchanged(path, entry.mode === LINK);
      else changed.set(name, entry);
    }
    this.#addChanged(git, changed);
    for (const name of tree.untracked) this.visible.add(pathOf(name));
    for (const [name, { mode }] of tree.index) {
      if (mode !== SUBMODULE || !tree.revision.has(name)) this.visible.add(pathOf(name));
      if (!tree.revision.has(name)) this.added.push(pathOf(name));
    }
    const folders = new Set([...tree.revision.keys()].flatMap((name) => ancestors(dirname(`/${name}`))));
    for (const name of Array.from(folders, (folder) => child(folder, this.localFile).slice(1))) {
      if (!tree.revision.has(name) && !tree.index.has(name) && nodeFileSystem.stat(pathOf(name))) {
        this.#addUnchanged(pathOf(name), false);
      }
    }
  }

  #addUnchanged(path: string, isLink: boolean): void {
    this.unchanged.add(path);
    const target = isLink ? attempt(() => onDisk(path, () => readlinkSync(path))) : undefined;
    this.entries.set(
      path,
      typeof target === 'string' ? { kind: 'link', target: () => target } : { kind: 'outside file' },
    );
  }

  #addChanged(git: Git, changed: ReadonlyMap<string, GitEntry>): void {
    const sizes = sizesOf(
      git,
      Array.from(changed.values(), ({ id }) => id),
    );
    const conversions = conversionsOf(git, [...changed.keys()]);
    const heedsModes = git.answer(['config', '--bool', 'core.fileMode']) !== 'false';
    const blobs = new Blobs((ids) => orReason(() => git.output(['cat-file', '--batch'], `${ids.join('\n')}\n`)));
    let cloneAdvice: string | undefined;
    for (const [name, { id, mode }] of changed) {
      const [path, size] = [resolve(git.folder, name), sizes.get(id)];
      const readBlob = size === undefined ? undefined : blobs.add(id, size);
      const content = (): Buffer => {
        const bytes =
          readBlob?.() ??
          `its object is missing. ${(cloneAdvice ??= describeIncompleteClone(git) ?? 'Run "git fsck".').slice(0, -1)}`;
        if (typeof bytes === 'string') throw new FileError(path, `cannot be read from git: ${bytes}`);
        return bytes;
      };
      const isExecutable = heedsModes ? mode === EXECUTABLE : nodeFileSystem.stat(path)?.isExecutable === true;
      const read = (from: number, end: number): Uint8Array => content().subarray(from, end);
      this.entries.set(
        path,
        mode === LINK
          ? { kind: 'link', target: () => String(content()) }
          : { kind: 'file', size: size ?? 1, isExecutable, read },
      );
      if (size === undefined) this.unknown.set(path, 'git has not fetched');
      else if ((conversions.get(name) ?? 'lfs') !== 'lfs') this.unknown.set(path, 'is behind a filter');
    }
  }

  /** A package in a submodule is compared with the commit that the revision records for it. */
  #addSubmodule(git: Git, commit: string): void {
    const isCheckedOut = nodeFileSystem.stat(child(git.folder, '.git')) !== undefined;
    if (isCheckedOut && orReason(() => this.add(git, commit)) === undefined) return;
    this.unknown.set(git.folder, 'is a submodule without its objects');
    this.entries.set(git.folder, {
      kind: 'folder',
      failure: 'is a submodule whose earlier commit is not here. Run "git submodule update --init"',
    });
  }
}
