import { TextDocument } from 'vscode-languageserver-textdocument';
import { FileChangeType, TextDocuments } from 'vscode-languageserver/node';
import { ancestors, relative } from '../base/paths';
import { isAlwaysSkipped } from '../workspace/ignores';
import type { Job } from './background';
import { applyChanges, type Change, indexSavedFile, scanWorkspace } from './indexer';
import { OpenDocument } from './open-document';
import type { Publisher } from './publisher';
import { OutsideWatchers } from './registrations';
import type { Session } from './session';
import { toPath } from './uris';

// A check that takes longer than this waits for a pause in the typing.
const QUICK_CHECK_MS = 50;

/** An install or a commit sends thousands of events, none of which matters. */
function isInSkippedFolder(session: Session, path: string): boolean {
  const root = session.rootOf(path);
  return root !== undefined && relative(root, path).split('/').some(isAlwaysSkipped);
}

/** Carries edits and file events to the index and the diagnostics. */
export class Sync {
  readonly #watchers: OutsideWatchers;
  readonly #costs = new WeakMap<OpenDocument, { readonly milliseconds: number; readonly timer?: NodeJS.Timeout }>();

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
  ) {
    this.#watchers = new OutsideWatchers(session);
  }

  listen(): void {
    const { connection } = this.session;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.#guarded(() => this.#changed(document)));
    documents.onDidClose(({ document }) => this.#guarded(() => this.#closed(document)));
    documents.onDidSave(({ document: { uri } }) => this.filesChanged([{ uri, type: FileChangeType.Changed }]));
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.filesChanged(changes));
  }

  /** Reads the whole workspace again, as after a change of settings or folders. */
  async reload(): Promise<void> {
    const { session, publisher } = this;
    for (const document of session.documents.values()) document.forget();
    // What is open is checked at once, and again when the other packages are known.
    const jobs = [publisher.recheckOpen(), scanWorkspace(session), publisher.recheckOpen()];
    await Promise.all(jobs.map((job) => session.background.add(job)));
    publisher.refresh();
  }

  filesChanged(events: readonly { readonly uri: string; readonly type: Change['type'] }[]): void {
    const { session } = this;
    const changes = events.flatMap(({ uri, type }) => {
      const path = toPath(uri);
      return path && !isInSkippedFolder(session, path) ? { path, type } : [];
    });
    if (changes.length === 0) return;
    session.memories.events++;
    const touched = new Set(changes.map(({ path }) => path));
    for (const document of session.documents.values()) {
      if (ancestors(document.path).some((path) => touched.has(path))) {
        document.isDeleted = !session.host.fileSystem.stat(document.path);
      }
      document.forget();
    }
    void session.background.add(this.#absorb(changes));
  }

  *#absorb(changes: readonly Change[]): Job {
    yield* applyChanges(this.session, changes);
    this.publisher.refresh();
  }

  #guarded(action: () => void): void {
    try {
      if (this.session.phase === 'running') action();
    } catch (error) {
      this.session.logFailure('Checking a document failed', error);
    }
  }

  #changed(text: TextDocument): void {
    const { session } = this;
    const path = toPath(text.uri);
    if (path === undefined) return;
    const known = session.documents.get(path);
    const document = known?.text === text ? known : new OpenDocument(path, text);
    session.documents.set(path, document);
    document.isDeleted = false;
    // The next edit may come before the settings do, and must find the flavour that it continues.
    if (session.workspace.settings.length === 0) document.manifest(session.survey());

    const check = (): void => this.#guarded(() => this.#check(document));
    const { milliseconds = 0, timer } = this.#costs.get(document) ?? {};
    clearTimeout(timer);
    if (milliseconds > QUICK_CHECK_MS) {
      this.#costs.set(document, { milliseconds, timer: setTimeout(check, QUICK_CHECK_MS) });
    } else void session.configured.then(check);
  }

  #check(document: OpenDocument): void {
    const { session, publisher } = this;
    if (session.documents.get(document.path) !== document) return;
    const survey = session.survey();
    if (!document.couldBeManifest(survey)) return publisher.refresh();
    const started = performance.now();
    if (publisher.check(document.path, survey)) this.#watchers.follow(document.path);
    this.#costs.set(document, { milliseconds: performance.now() - started });
    publisher.refreshOthers();
  }

  #closed(text: TextDocument): void {
    const { session, publisher } = this;
    const document = session.documentAt(text.uri);
    if (document?.text !== text) return;
    const { path } = document;
    const survey = session.survey();
    session.documents.delete(path);
    this.#watchers.release(path);
    if (document.couldBeManifest(survey)) {
      indexSavedFile(session, survey, path);
      publisher.check(path, survey);
    }
    publisher.refresh();
  }
}
