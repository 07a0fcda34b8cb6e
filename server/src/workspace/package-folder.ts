import { toHex } from '../base/bytes';
import { basename, child, dirname, relative } from '../base/paths';
import { byteSize } from '../base/wording';
import type { OpenedArchive } from '../core/archive';
import {
  type CutWalk,
  type Entry,
  type FileStat,
  isUnread,
  type Lookup,
  type PackageFiles,
  type Selection,
  type Unread,
  unread,
} from '../core/package-files';
import type { Disk } from '../disk/disk';
import { ABSENT, attempt, FileError, orThrow, OUTSIDE } from '../disk/file-system';
import { lookUp } from '../disk/lookup';
import type { Engine } from '../engine/engine';
import { longQuery, query, type QueryKey, sameData } from '../engine/query';
import { step, type Steps } from '../engine/steps';
import { isLeftOutByGit } from '../git/tracked';
import { portableHasher } from '../libraries/signatures.lazy';
import { entriesUnder } from './walk';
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

/** A suspended trial creates its drafts again. It must then find the queries that it had already started. */
function digestOfDrafts(drafts: Drafts, { environment }: Workspace): string {
  const hash = (environment.hasher ?? portableHasher)();
  hash.update(new TextEncoder().encode(JSON.stringify([...drafts])));
  return toHex(hash.digest());
}

const suggestedPaths = longQuery(
  function* (files: PackageFolder) {
    const walked = yield* files.walkUpTo(MAX_LISTED, 'source');
    return (isUnread(walked) ? walked.entriesSoFar : walked).flatMap(({ path, kind }) =>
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

  namesIn(folder: string): string[] | undefined {
    const listing = this.workspace.disk.list(folder);
    return listing && [...listing.keys()];
  }

  stat(path: string): FileStat | undefined {
    const draft = this.#newFileAt(path);
    return draft === undefined ? this.workspace.disk.stat(path) : { kind: 'file', size: draft.length };
  }

  realPath(path: string): string {
    if (this.#newFileAt(path) !== undefined) return child(this.realPath(dirname(path)), basename(path));
    return this.workspace.disk.realPath(path) ?? path;
  }

  /** The text of a file that a fix creates, or puts in place of a link. */
  #newFileAt(path: string): string | undefined {
    const [{ disk }, draft] = [this.workspace, this.drafts.get(path)];
    return draft !== undefined && (!disk.stat(path) || disk.isLink(path)) ? draft : undefined;
  }

  packIncludes(): readonly string[] {
    const { workspace } = this;
    return [...workspace.policyIn(this.folder).packIncludes, ...(workspace.environment.packIncludes ?? [])];
  }

  bytes(path: string, length: number, from?: number): Uint8Array | Unread {
    const draft = this.drafts.get(path);
    if (draft === undefined) return this.workspace.disk.bytes(path, length, from) ?? this.#failedRead(path);
    return new TextEncoder().encode(draft).subarray(from).subarray(0, length);
  }

  text(path: string, limit: number): string | Unread {
    const buffer = this.buffer(path);
    const text = buffer ?? this.workspace.disk.text(path, limit);
    if (text !== undefined && text.length <= limit) return text;
    const isTooLarge = buffer !== undefined || (this.stat(path)?.size ?? 0) > limit;
    return isTooLarge
      ? unread(path, `is over ${byteSize(limit)}`, 'Split it, or check it by hand.')
      : this.#failedRead(path);
  }

  #failedRead(path: string): Unread {
    return unread(path, this.whyUnreadable(path) ?? 'cannot be read', 'Make it readable.');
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

  suggestions(): readonly string[] {
    return suggestedPaths(this.#saved);
  }

  digest(path: string): string | undefined {
    return this.archive ? this.archive.digests.get(this.realPath(path)) : digestOf(this.workspace, path);
  }

  walk(which: Selection, start = this.folder): Steps<Entry[]> {
    return entriesUnder(this.workspace.disk, start, which);
  }

  *walkUpTo(limit: number, which: Selection, start = this.folder): Steps<Entry[] | CutWalk> {
    const entries = yield* entriesUnder(this.workspace.disk, start, which, { entries: limit + 1 });
    if (entries.length <= limit) return entries;
    return { ...unread(start, `holds over ${limit} files and folders`), entriesSoFar: entries.slice(0, limit) };
  }
}
