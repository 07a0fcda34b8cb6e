// What the PATH arguments mean.
import { groupBy } from '../base/collections';
import { basename, byPath, child, isWithin, relative } from '../base/paths';
import { count } from '../base/wording';
import type { Format } from '../core/format';
import type { FileError } from '../disk/file-system';
import { ignoresIn } from '../git/ignores';
import { CONFIG_FILE } from '../workspace/config-schema';
import { type Found, search } from '../workspace/discovery';
import { manifestsOfScript } from '../workspace/scripts';
import { Workspace } from '../workspace/workspace';
import { absolute, refuseBadConfig, type Run } from './command';
import { exclusionBy, isExclusion, splitGlob, trackedFiles, WILDCARD } from './selection';

/** A file that a run will check, if it turns out to be a Waybill manifest. */
export interface Target {
  readonly path: string;
  /** Its name in the index. */
  readonly identity: string;
  /** The user named it directly. It was not found by a search or a glob. */
  readonly isNamed: boolean;
}

export interface Targets {
  readonly isWatched?: boolean;
  /** The other manifests to compare with. Absent if those are all the manifests in the current folder. */
  readonly neighbours?: readonly string[];
  readonly files: readonly Target[];
  /** Set if a PATH is the current folder, so that it need not be searched again for the neighbours. */
  readonly searched?: Searched;
  /** The folders that a search could not read. */
  readonly skipped: readonly FileError[];
  /** Whether a PATH lies in the current folder. */
  readonly isInCurrentFolder: boolean;
}

/** What a search of the whole current folder gives the index. */
export interface Searched {
  /** By their identities. */
  readonly manifests: string[];
  /** Those that could not be read. */
  readonly folders: string[];
}

export function addFound(searched: Searched, found: Found & { readonly folder: string }, workspace: Workspace): void {
  if (found.error) searched.folders.push(found.folder);
  for (const path of found.manifests) {
    searched.manifests.push(found.links?.includes(path) ? workspace.identityOf(path) : path);
  }
}

class Collector implements Targets {
  readonly files: Target[] = [];
  readonly skipped: FileError[] = [];
  isInCurrentFolder = false;
  searched: Searched | undefined;

  constructor(
    private readonly run: Run,
    /** A glob takes in files that do not have a manifest's name. */
    private readonly isAnyName: boolean,
    private readonly isWanted: (path: string) => boolean,
  ) {}

  /** A path that exists is never read as a glob, even if it has wildcards. */
  add(argument: string): void {
    const { workspace, terminal } = this.run;
    const path = absolute(terminal, argument);
    const kind = workspace.disk.stat(path)?.kind;
    const archive = this.run.archives.find((each) => each.path === path);
    if (archive) this.addFile(archive.manifest, true);
    else if (kind === 'folder') this.#addFolder(path);
    else if (!kind && WILDCARD.test(argument)) this.#addMatches(argument);
    else {
      // A wrong path ends the run before anything is fixed.
      workspace.disk.read(path, () => 0);
      // A tool such as lint-staged names the files that have changed, so a script stands for its packages.
      const owners = this.isAnyName ? [] : manifestsOfScript(workspace, path);
      for (const each of owners.length > 0 ? owners : [path]) this.addFile(each, true);
    }
  }

  addFile(path: string, isNamed: boolean): void {
    const { workspace } = this.run;
    if (!this.isWanted(path)) return;
    refuseBadConfig(this.run, workspace.policyFor(path));
    this.files.push({ path, identity: this.#identityOf(path), isNamed });
  }

  #identityOf(path: string): string {
    const identity = this.run.workspace.identityOf(path);
    this.isInCurrentFolder ||= isWithin(this.run.terminal.cwd, identity);
    return identity;
  }

  #addFolder(root: string): void {
    const { workspace, terminal } = this.run;
    // A search follows no link to a folder, so only its start and a linked file can have another name.
    const real = this.#identityOf(root);
    const linked: string[] = [];
    const searched =
      root === terminal.cwd && real === root ? (this.searched = { manifests: [], folders: [] }) : undefined;
    for (const found of search(workspace, root)) {
      const { folder, manifests, links = [], error } = found;
      if (searched) addFound(searched, found, workspace);
      if (error && folder === root) throw error;
      const wanted = manifests.filter(this.isWanted);
      if (wanted.length > 0 || this.isWanted(child(folder, CONFIG_FILE))) {
        if (error) this.skipped.push(error);
        else refuseBadConfig(this.run, workspace.policyIn(folder));
      }
      for (const path of wanted) {
        if (links.includes(path)) linked.push(path);
        else this.files.push({ path, identity: child(real, relative(root, path)), isNamed: false });
      }
      terminal.progress(() => `Searching… ${count(this.files.length, 'manifest')}`);
    }
    // Last, so that a file which is found under its own name too is reported under that.
    for (const path of linked) this.addFile(path, false);
  }

  #addMatches(argument: string): void {
    const { workspace, terminal } = this.run;
    const { disk, fileNames } = workspace;
    const { base, glob } = splitGlob(terminal, argument);
    for (const { path, manifest } of this.run.archives) {
      if (isWithin(base, path) && glob.matches(relative(base, path))) this.addFile(manifest, true);
    }
    let taken: string | undefined;
    for (const { folder } of search(workspace, base)) {
      if (taken !== undefined && isWithin(taken, folder)) continue;
      if (folder !== base && glob.matches(relative(base, folder))) this.#addFolder((taken = folder));
      for (const [name, kind] of disk.list(folder) ?? []) {
        const path = child(folder, name);
        const isCandidate = (kind === 'file' || kind === 'link') && (this.isAnyName || fileNames.has(name));
        if (isCandidate && glob.matches(relative(base, path)) && !ignoresIn(disk, folder).covers(path, false)) {
          this.addFile(path, false);
        }
      }
    }
  }
}

export interface Arguments {
  readonly paths: readonly string[];
  /** The path that standard input stands for, where it is read. */
  readonly inputPath?: string;
  /** The user's choice of flavour. */
  readonly format?: Format;
  readonly isTrackedOnly?: boolean;
  readonly watches?: boolean;
}

/** A file that is reached by several paths is one target. */
export function findTargets(run: Run, { paths, inputPath, format, isTrackedOnly, watches }: Arguments): Targets {
  const included = paths.filter((argument) => !isExclusion(run, argument));
  const tracked = isTrackedOnly ? trackedFiles(run, included) : undefined;
  const exclusions = paths
    .filter((argument) => isExclusion(run, argument))
    .map((argument) => exclusionBy(run, argument));
  const isWanted = (path: string): boolean =>
    (tracked?.has(path) ?? true) && !exclusions.some((excludes) => excludes(path));

  const collector = new Collector(run, format !== undefined, isWanted);
  for (const argument of included.length === 0 && inputPath === undefined ? ['.'] : included) collector.add(argument);
  if (inputPath !== undefined) collector.addFile(inputPath, true);
  const { files, skipped, searched, isInCurrentFolder } = collector;
  const byIdentity = groupBy(files, ({ identity }) => identity);
  const distinct = [...byIdentity.values()].flatMap((names) => names.find(({ isNamed }) => isNamed) ?? names[0] ?? []);
  const neighbours = tracked && [...tracked].filter((path) => run.workspace.fileNames.has(basename(path)));
  return { files: distinct.sort(byPath), neighbours, isWatched: watches, skipped, searched, isInCurrentFolder };
}
