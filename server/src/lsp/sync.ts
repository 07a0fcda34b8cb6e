import { FileChangeType, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ancestors, relative } from '../base/paths';
import { GIT_EXCLUDE, isAlwaysSkipped } from '../workspace/ignores';
import type { Job } from './background';
import { applyChanges, type Change, enter, entriesOfSaved, scanWorkspace } from './indexer';
import { OpenDocument } from './open-document';
import type { Publisher } from './publisher';
import { OutsideWatchers } from './registrations';
import type { Session } from './session';

// A check that takes longer than this waits for a pause in the typing.
const QUICK_CHECK_MS = 50;

/** An install or a commit sends thousands of events, none of which matters. */
function isInSkippedFolder(session: Session, path: string): boolean {
  const root = session.rootOf(path);
  return root !== undefined && !path.endsWith(GIT_EXCLUDE) && relative(root, path).split('/').some(isAlwaysSkipped);
}

/** Carries edits and file events to the index and the diagnostics. */
export class Sync {
  readonly #watchers: OutsideWatchers;
  readonly #costs = new WeakMap<
    OpenDocument,
    { readonly milliseconds: number; readonly timer?: ReturnType<typeof setTimeout> }
  >();

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
  ) {
    this.#watchers = new OutsideWatchers(session);
  }

  listen(): void {
    const { connection } = this.session;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.#guarded(this.#changed(document)));
    documents.onDidClose(({ document }) => this.#guarded(this.#closed(document)));
    documents.onDidSave(({ document: { uri } }) => this.filesChanged([{ uri, type: FileChangeType.Changed }]));
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.filesChanged(changes));
  }

  /** Reads the whole workspace again, as after a change of settings or folders. */
  async reload(): Promise<void> {
    const { session, publisher } = this;
    for (const document of session.documents.values()) {
      document.identity = session.identityOf(document.path);
      document.forget();
    }
    // What is open is checked at once, and again when the other packages are known.
    await Promise.all([publisher.recheckOpen(), session.background.add(scanWorkspace(session))]);
    await publisher.recheckOpen();
    publisher.refresh();
  }

  filesChanged(events: readonly { readonly uri: string; readonly type: Change['type'] }[]): void {
    const { session } = this;
    const changes = events.flatMap(({ uri, type }) => {
      const path = session.pathOf(uri);
      return path && !isInSkippedFolder(session, path) ? { path, type } : [];
    });
    if (changes.length === 0) return;
    session.memories.events++;
    session.files.remote.forget(changes.map(({ path }) => path));
    for (const document of session.documents.values()) document.forget();
    void session.background.add(this.#absorb(changes));
    this.#guarded(this.#noteDeletions(changes));
  }

  *#noteDeletions(changes: readonly Change[]): Generator<unknown, void, undefined> {
    const { session } = this;
    const types = new Map(changes.map(({ path, type }) => [path, type]));
    for (const document of [...session.documents.values()]) {
      const type = ancestors(document.path)
        .map((path) => types.get(path))
        .find(Boolean);
      if (type === undefined) continue;
      document.isDeleted =
        type === FileChangeType.Deleted && (yield* session.looking('now', () => !session.files.stat(document.path)));
    }
    // A scan that waits for a network would keep the open manifests waiting too.
    if (!session.workspace.index.complete) this.publisher.refresh();
  }

  *#absorb(changes: readonly Change[]): Job {
    yield* applyChanges(this.session, changes);
    this.publisher.refresh();
  }

  #guarded(job: Generator<unknown, void, undefined>): void {
    const { session } = this;
    if (session.phase !== 'running') return;
    session.complete(job).catch((error: unknown) => session.logFailure('Checking a document failed', error));
  }

  *#changed(text: TextDocument): Generator<unknown, void, undefined> {
    const { session } = this;
    const path = session.pathOf(text.uri);
    if (path === undefined) return;
    const known = session.documents.get(path);
    const document = known?.text === text ? known : new OpenDocument(path, session.identityOf(path), text);
    session.documents.set(path, document);
    document.isDeleted = false;
    // The next edit may come before the settings do, and must find the flavour that it continues.
    if (session.workspace.settings.length === 0) {
      yield* session.looking('now', (snapshot) => document.manifest(snapshot));
    }

    const check = (): void => this.#guarded(this.#check(document));
    const { milliseconds = 0, timer } = this.#costs.get(document) ?? {};
    clearTimeout(timer);
    if (milliseconds > QUICK_CHECK_MS) {
      this.#costs.set(document, { milliseconds, timer: setTimeout(check, QUICK_CHECK_MS) });
    } else void session.configured.then(check);
  }

  *#check(document: OpenDocument): Generator<unknown, void, undefined> {
    const { session, publisher } = this;
    if (session.documents.get(document.path) !== document) return;
    if (!document.couldBeManifest(session.workspace)) return publisher.refresh();
    const started = performance.now();
    if (yield* publisher.check(document.path)) this.#watchers.follow(document.path);
    // The first check loads what the format needs, and so says nothing of the next.
    this.#costs.set(document, { milliseconds: this.#costs.has(document) ? performance.now() - started : 0 });
    publisher.refreshOthers();
  }

  *#closed(text: TextDocument): Generator<unknown, void, undefined> {
    const { session, publisher } = this;
    const document = session.documentAt(text.uri);
    if (document?.text !== text) return;
    const { path, identity } = document;
    session.documents.delete(path);
    this.#watchers.release(path);
    if (document.couldBeManifest(session.workspace)) {
      enter(session, yield* session.looking('now', (snapshot) => entriesOfSaved(session, snapshot, identity)));
      yield* publisher.check(path);
    }
    publisher.refresh();
  }
}
