import { FileChangeType, type FileEvent } from 'vscode-languageserver/node';
import { ancestors, basename, dirname, isAbsolute, isWithin } from '../base/paths';
import { summarise } from '../core/symbols';
import { CONFIG_FILE } from '../workspace/config-schema';
import { discover, isSearched } from '../workspace/discovery';
import { GITIGNORE } from '../workspace/ignores';
import type { Survey } from '../workspace/survey';
import type { Job } from './background';
import type { OpenDocument } from './open-document';
import type { Session } from './session';

export interface Change {
  readonly path: string;
  readonly type: FileEvent['type'];
}

function isInWorkspace(session: Session, survey: Survey, path: string, isFolder = false): boolean {
  const root = session.rootOf(path);
  return root !== undefined && isSearched(survey, root, path, isFolder);
}

function indexFile(session: Session, survey: Survey, path: string): void {
  const { index } = session.workspace;
  try {
    const manifest = session.manifestAt(path, survey);
    if (manifest) index.set(summarise(manifest));
    else index.delete(path);
  } catch (error) {
    session.logFailure(`Reading ${path} failed`, error);
  }
}

/** With no folder open, the open documents are the workspace. */
export function indexOpenDocument(session: Session, survey: Survey, document: OpenDocument): void {
  const { path, surroundings } = document;
  surroundings.isInWorkspace ??=
    isAbsolute(path) && (session.roots.length === 0 || isInWorkspace(session, survey, path));
  if (surroundings.isInWorkspace) indexFile(session, survey, path);
  else session.workspace.index.delete(path);
}

export function indexSavedFile(session: Session, survey: Survey, path: string): void {
  if (isInWorkspace(session, survey, path)) indexFile(session, survey, path);
  else if (!session.documents.has(path)) session.workspace.index.delete(path);
}

/** Reads the manifests under `folders`, then drops those that `isCovered` and that were not met. */
function* scan(session: Session, folders: readonly string[], isCovered: (path: string) => boolean): Job {
  const { index } = session.workspace;
  const survey = session.survey();
  const met = new Set<string>();
  for (const folder of folders) {
    for (const paths of discover(survey, folder)) {
      for (const path of paths) {
        if (!met.has(path)) indexFile(session, survey, path);
        met.add(path);
      }
      yield;
    }
  }
  for (const path of index.summaries.keys()) {
    if (isCovered(path) && !met.has(path) && !session.documents.has(path)) index.delete(path);
  }
}

export function* scanWorkspace(session: Session): Job {
  yield* scan(session, session.roots, () => true);
  session.workspace.index.complete = true;
}

export function* applyChanges(session: Session, changes: readonly Change[]): Job {
  const { index, fileNames } = session.workspace;
  const survey = session.survey();
  const deleted = new Set(changes.filter(({ type }) => type === FileChangeType.Deleted).map(({ path }) => path));
  // A deleted folder is one event, whatever was in it.
  const orphans =
    deleted.size === 0
      ? []
      : [...index.summaries.keys()].filter((path) => ancestors(path).some((each) => deleted.has(each)));
  const manifests = changes.map(({ path }) => path).filter((path) => fileNames.has(basename(path)));
  for (const path of new Set([...orphans, ...manifests])) yield indexSavedFile(session, survey, path);

  const folders = changes.flatMap(({ path, type }) => {
    if ([CONFIG_FILE, GITIGNORE].includes(basename(path))) return dirname(path);
    return type === FileChangeType.Created && survey.disk.fileSystem.stat(path)?.kind === 'folder' ? path : [];
  });
  const changed = new Set(folders);
  for (const folder of changed) {
    if (ancestors(folder).some((above) => above !== folder && changed.has(above))) continue;
    const isSearchedFolder = !survey.disk.isLink(folder) && isInWorkspace(session, survey, folder, true);
    const starts = [...(isSearchedFolder ? [folder] : []), ...session.roots.filter((root) => isWithin(folder, root))];
    yield* scan(session, [...new Set(starts)], (path) => isWithin(folder, path));
  }
}
