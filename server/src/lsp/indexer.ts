import { FileChangeType, type FileEvent } from 'vscode-languageserver';
import { firstOf } from '../base/collections';
import { ancestors, basename, dirname, isAbsolute, isWithin } from '../base/paths';
import type { Summary } from '../core/context';
import { summarise } from '../core/symbols';
import { CONFIG_FILE } from '../workspace/config-schema';
import { candidatesIn, isExcludedFolder, isSearched } from '../workspace/discovery';
import { GIT_EXCLUDE, GITIGNORE, Ignores } from '../workspace/ignores';
import type { Question } from '../workspace/package-index';
import type { Snapshot } from '../workspace/snapshot';
import { type Unvisited, visit } from '../workspace/walk';
import type { Job } from './background';
import type { OpenDocument } from './open-document';
import type { Session } from './session';

// So many folders are read in one step. Over a network their requests go out together.
const FOLDERS_A_STEP = 16;
// Of the manifests that have a name, so many are confirmed. No finding links more.
const MAX_CONFIRMED = 20;

export interface Change {
  readonly path: string;
  readonly type: FileEvent['type'];
}

/** What the index should hold for a path. Reading one changes nothing, so a run that lacked a file can be dropped. */
export interface IndexEntry {
  readonly path: string;
  readonly summary: Summary | undefined;
  readonly stamp?: string;
}

export function enter(session: Session, entries: readonly IndexEntry[]): void {
  const { index } = session.workspace;
  for (const { path, summary, stamp } of entries) {
    if (summary) index.set(summary);
    else index.delete(path);
    if (summary) session.stamps.set(path, stamp);
    else session.stamps.delete(path);
  }
}

function isInWorkspace(session: Session, snapshot: Snapshot, path: string, isFolder = false): boolean {
  const root = session.rootOf(path);
  return root !== undefined && isSearched(snapshot, root, path, isFolder);
}

function entryFor(session: Session, snapshot: Snapshot, path: string, document?: OpenDocument): IndexEntry {
  try {
    const stamp = document ? undefined : session.files.stamp(path);
    const manifest = session.manifestAt(document?.path ?? path, snapshot);
    return { path, stamp, summary: manifest && summarise(manifest, path) };
  } catch (error) {
    session.logFailure(`Reading ${path} failed`, error);
    return { path, summary: undefined };
  }
}

/** With no folder open, the open documents are the workspace. */
export function entryOfOpen(session: Session, snapshot: Snapshot, document: OpenDocument): IndexEntry {
  const { identity: path, surroundings } = document;
  surroundings.isInWorkspace ??=
    isAbsolute(path) && (session.roots.length === 0 || isInWorkspace(session, snapshot, path));
  return surroundings.isInWorkspace ? entryFor(session, snapshot, path, document) : { path, summary: undefined };
}

export function entriesOfSaved(session: Session, snapshot: Snapshot, path: string): IndexEntry[] {
  if (isInWorkspace(session, snapshot, path)) return [entryFor(session, snapshot, path)];
  return session.isOpen(path) ? [] : [{ path, summary: undefined }];
}

/** New entries for the closed manifests that a check relied on, and that have changed without an event. */
export function outdated(session: Session, snapshot: Snapshot, asked: readonly Question[]): IndexEntry[] {
  const relied = asked.flatMap((question) => firstOf(session.workspace.index.answersTo(question), MAX_CONFIRMED));
  return [...new Set(relied.map(({ path }) => path))]
    .filter((path) => !session.isOpen(path) && session.files.stamp(path) !== session.stamps.get(path))
    .flatMap((path) => entriesOfSaved(session, snapshot, path));
}

function* scanFolder(session: Session, root: string, met: Set<string>): Job {
  const queue: Unvisited[] = [
    { folder: root, inherited: yield* session.looking('background', ({ disk }) => Ignores.above(disk, root)) },
  ];
  while (queue.length > 0) {
    const batch = queue.splice(-FOLDERS_A_STEP);
    const { visits, entries } = yield* session.looking('background', (snapshot) => {
      const skips = (folder: string): boolean => isExcludedFolder(snapshot, folder);
      const visited = batch.flatMap((each) => visit(snapshot.disk, each, { skips }) ?? []);
      const paths = visited.flatMap((each) => candidatesIn(snapshot, root, each)).filter((path) => !met.has(path));
      // A link to a manifest of another root is found there.
      const own = paths.filter((path) => !snapshot.disk.isLink(path) || session.identityOf(path) === path);
      return { visits: visited, entries: own.map((path) => entryFor(session, snapshot, path)) };
    });
    enter(session, entries);
    for (const { path } of entries) met.add(path);
    for (const { below } of visits) for (const each of below) queue.push(each);
    yield;
  }
}

/** Reads the manifests under `folders`, then drops those that `isCovered` and that were not met. */
function* scan(session: Session, folders: readonly string[], isCovered: (path: string) => boolean): Job {
  const met = new Set<string>();
  for (const folder of new Set(folders.map((each) => session.identityOf(each)))) {
    yield* scanFolder(session, folder, met);
  }
  const gone = [...session.workspace.index.summaries.keys()].filter((path) => isCovered(path) && !met.has(path));
  const isOpenAs = (path: string): boolean => [...session.documents.values()].some(({ identity }) => identity === path);
  enter(
    session,
    gone.filter((path) => !isOpenAs(path)).map((path) => ({ path, summary: undefined })),
  );
}

export function* scanWorkspace(session: Session): Job {
  yield* scan(session, session.roots, () => true);
  session.workspace.index.complete = true;
}

/** The folder whose search a change may have changed, if there is one. */
function folderAffectedBy({ disk }: Snapshot, { path, type }: Change): string | undefined {
  if ([CONFIG_FILE, GITIGNORE].includes(basename(path))) return dirname(path);
  if (path.endsWith(GIT_EXCLUDE)) return path.slice(0, -GIT_EXCLUDE.length);
  return type === FileChangeType.Created && disk.fileSystem.stat(path)?.kind === 'folder' ? path : undefined;
}

export function* applyChanges(session: Session, changes: readonly Change[]): Job {
  const { index, fileNames } = session.workspace;
  const deleted = new Set(changes.filter(({ type }) => type === FileChangeType.Deleted).map(({ path }) => path));
  // A deleted folder is one event, whatever was in it.
  const orphans =
    deleted.size === 0
      ? []
      : [...index.summaries.keys()].filter((path) => ancestors(path).some((each) => deleted.has(each)));
  const manifests = changes.map(({ path }) => path).filter((path) => fileNames.has(basename(path)));
  for (const path of new Set([...orphans, ...manifests.map((each) => session.identityOf(each))])) {
    yield enter(session, yield* session.looking('background', (snapshot) => entriesOfSaved(session, snapshot, path)));
  }

  const changed = new Set(
    yield* session.looking('background', (snapshot) =>
      changes.flatMap((change) => folderAffectedBy(snapshot, change) ?? []),
    ),
  );
  for (const folder of changed) {
    if (ancestors(folder).some((above) => above !== folder && changed.has(above))) continue;
    const isSearchedFolder = yield* session.looking(
      'background',
      (snapshot) => !snapshot.disk.isLink(folder) && isInWorkspace(session, snapshot, folder, true),
    );
    const starts = [...(isSearchedFolder ? [folder] : []), ...session.roots.filter((root) => isWithin(folder, root))];
    yield* scan(session, starts, (path) => isWithin(folder, path));
  }
}
