import { toHex } from '../base/bytes';
import { basename, byPath, child, dirname, relative } from '../base/paths';
import type { OpenedArchive } from '../core/archive';
import type { Entry, LinkTarget, Lookup, PackageFiles, Selection } from '../core/package-files';
import type { Engine } from '../engine/engine';
import { longQuery, query, type QueryKey, sameData } from '../engine/query';
import { step, type Steps, stepThrough } from '../engine/steps';
import { portableHasher } from '../libraries/signatures.lazy';
import type { Disk } from './disk';
import { ABSENT, attempt, FileError, orThrow, OUTSIDE } from './file-system';
import { ignoresIn, isAlwaysSkipped } from './ignores';
import { lookUp } from './lookup';
import { isLeftOutByGit } from './repository';
import type { Workspace } from './workspace';

// Enough for any package, and few enough that a manifest at the root of a large repository still completes at once.
const MAX_LISTED = 5000;

/** The texts that some files would have after a fix, by their paths. */
export type Drafts = ReadonlyMap<string, string>;

const NO_DRAFTS: Drafts = new Map();

const lookupOf = query(({ workspace, folder }: PackageFolder, path: string) => lookUp(workspace.disk, folder, path), {
  equals: sameData,
});

const failureAt = query((disk: Disk, path: string) => {
  const result = attempt(() =>
    disk.stat(path)?.kind === 'folder' ? orThrow(disk.listOrError(path)) : disk.read(path, () => 1),
  );
  return result instanceof FileError && result.reason !== ABSENT && result.reason !== OUTSIDE
    ? result.reason
    : undefined;
});

const digestOf = longQuery(function* ({ disk, environment }: Workspace, path: string): Steps<string | undefined> {
  const hash = (environment.hasher ?? portableHasher)();
  try {
    for (const chunk of yield* step(() => disk.chunks(path))) {
      hash.update(chunk);
      yield;
    }
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
  return toHex(hash.digest());
});

/** A trial that is suspended makes its drafts anew, and must then find the queries that it has begun. */
function digestOfDrafts(drafts: Drafts, { environment }: Workspace): string {
  const hash = (environment.hasher ?? portableHasher)();
  hash.update(new TextEncoder().encode(JSON.stringify([...drafts])));
  return toHex(hash.digest());
}

const suggestedPaths = longQuery(
  function* (files: PackageFolder) {
    const entries = yield* files.walk('source', MAX_LISTED);
    return entries.flatMap(({ path, kind }) =>
      kind === 'file' || kind === 'link' ? relative(files.folder, path) : [],
    );
  },
  { equals: sameData },
);

export class PackageFolder implements PackageFiles {
  readonly engine: Engine;
  readonly id: QueryKey;
  readonly #saved: PackageFolder;

  constructor(
    readonly workspace: Workspace,
    readonly folder: string,
    private readonly drafts = NO_DRAFTS,
  ) {
    this.engine = workspace.engine;
    this.id = drafts.size > 0 ? [folder, digestOfDrafts(drafts, workspace)] : [folder];
    this.#saved = drafts.size > 0 ? new PackageFolder(workspace, folder) : this;
  }

  get archive(): OpenedArchive | undefined {
    return this.workspace.archiveAround(this.folder);
  }

  get isRemote(): boolean {
    return this.workspace.disk.isRemote(this.folder);
  }

  scopeFor(path: string): PackageFiles {
    return this.drafts.has(path) ? this : this.#saved;
  }

  find(relativePath: string): Lookup {
    const lookup = lookupOf(this.#saved, relativePath);
    const isCreated = lookup.found === 'nothing' && this.drafts.has(lookup.path);
    return isCreated ? { found: 'file', path: lookup.path, readable: true } : lookup;
  }

  kindAt(path: string): 'file' | 'folder' | undefined {
    const { disk } = this.workspace;
    if (this.drafts.has(path)) return 'file';
    if (!disk.has(dirname(path), basename(path))) return undefined;
    const listed = disk.isInRoots(dirname(path)) ? disk.list(dirname(path))?.get(basename(path)) : undefined;
    const kind = listed === 'file' || listed === 'folder' ? listed : disk.stat(path)?.kind;
    return kind === 'other' ? undefined : kind;
  }

  foldersIn(folder: string): string[] {
    const entries = [...(this.workspace.disk.list(folder) ?? [])];
    return entries
      .flatMap(([name, kind]) => (kind === 'folder' && !isAlwaysSkipped(name) ? child(folder, name) : []))
      .sort();
  }

  namesIn(folder: string): string[] | undefined {
    const listing = this.workspace.disk.list(folder);
    return listing && [...listing.keys()];
  }

  follow(path: string): LinkTarget | undefined {
    const { disk } = this.workspace;
    const [stat, draft] = [disk.stat(path), this.drafts.get(path)];
    if (draft !== undefined && (!stat || disk.isLink(path))) {
      // A fix makes a new file there.
      const folder = disk.realPath(dirname(path)) ?? dirname(path);
      return { path: child(folder, basename(path)), kind: 'file', size: draft.length };
    }
    return (
      stat && { path: disk.realPath(path) ?? path, kind: stat.kind, size: stat.size, isExecutable: stat.isExecutable }
    );
  }

  packIncludes(): readonly string[] {
    const { workspace } = this;
    return [...workspace.policyIn(this.folder).packIncludes, ...(workspace.environment.packIncludes ?? [])];
  }

  bytes(path: string, length: number, from?: number): Uint8Array | undefined {
    const draft = this.drafts.get(path);
    if (draft === undefined) return this.workspace.disk.bytes(path, length, from);
    return new TextEncoder().encode(draft).subarray(from).subarray(0, length);
  }

  text(path: string, limit: number): string | undefined {
    const buffer = this.buffer(path);
    if (buffer !== undefined) return buffer.length > limit ? undefined : buffer;
    return this.workspace.disk.text(path, limit);
  }

  isAbsent(path: string): boolean {
    const content = attempt(() => this.workspace.disk.read(path, () => 0));
    return content instanceof FileError && content.reason === ABSENT && !this.drafts.has(path);
  }

  whyUnreadable(path: string): string | undefined {
    return this.buffer(path) === undefined ? failureAt(this.workspace.disk, path) : undefined;
  }

  isLeftOutByGit(path: string): boolean | undefined {
    return isLeftOutByGit(this.workspace.disk, path);
  }

  buffer(path: string): string | undefined {
    return this.drafts.get(path) ?? this.workspace.buffers.get(path)?.text;
  }

  sizeOf(path: string): number | undefined {
    return this.workspace.disk.stat(path)?.size;
  }

  list(): readonly string[] {
    return suggestedPaths(this.#saved);
  }

  digest(path: string): string | undefined {
    return this.archive ? this.archive.digests.get(path) : digestOf(this.workspace, path);
  }

  *walk(which: Selection, limit = Infinity, start = this.folder): Steps<Entry[]> {
    const entries: Entry[] = [];
    for (let level = [start]; level.length > 0 && entries.length < limit;) {
      const found = (yield* stepThrough(level, (folder) => this.#entriesIn(folder, which))).flat();
      level = found.flatMap(({ path, kind }) => (kind === 'folder' ? path : []));
      for (const entry of found) entries.push(entry);
    }
    return entries.slice(0, limit);
  }

  #entriesIn(folder: string, which: Selection): Entry[] {
    const { disk } = this.workspace;
    const listing = disk.list(folder);
    if (!listing) return [{ path: folder, kind: 'unreadable folder' }];
    const ignores = which === 'tracked' ? ignoresIn(disk, folder) : undefined;
    return [...listing]
      .filter(([name, kind]) => which === 'all' || kind !== 'folder' || !isAlwaysSkipped(name))
      .map(([name, kind]) => ({ path: child(folder, name), kind }))
      .filter(({ path, kind }) => !ignores?.covers(path, kind === 'folder'))
      .sort(byPath);
  }
}
