import { FileChangeType, type FileEvent, TextDocuments } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { ancestors, isAbsolute } from '../base/paths';
import { isBlank } from '../formats/detect';
import { worktreesBelow } from '../git/worktrees';
import type { Workspace } from '../workspace/workspace';
import { isUndecided } from './new-manifest';
import { OpenDocument } from './open-document';
import type { Publisher } from './publisher';
import { OutsideWatchers } from './registrations';
import type { Session } from './session';
import { coalesce } from './timers';

// A check that takes longer than this waits for a pause in the typing.
const QUICK_CHECK_MS = 50;
// The whole workspace is revalidated only this long after the last keystroke or file event.
const PAUSE_MS = 300;

/** Passes edits, saves and file events to the engine. Nothing else changes its file inputs. */
export class Sync {
  readonly #watchers: OutsideWatchers;
  readonly #costs = new WeakMap<OpenDocument, { milliseconds: number; timer?: ReturnType<typeof setTimeout> }>();
  readonly #revalidateOpen = coalesce(QUICK_CHECK_MS, () =>
    this.session.runInBackground(this.publisher.revalidateOpen()),
  );
  readonly #revalidateAll = coalesce(0, async () => {
    await this.session.runInBackground(this.session.workspace.revalidate('local'));
    for (const document of this.session.documents.values()) document.noteIfSaved();
  });
  #pause: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
  ) {
    this.#watchers = new OutsideWatchers(session);
  }

  listen(): void {
    const { connection } = this.session;
    const documents = new TextDocuments({
      create: TextDocument.create,
      // Some clients send a change once for each registration that matches the document.
      update: (document, changes, version) =>
        version > document.version ? TextDocument.update(document, changes, version) : document,
    });
    documents.onDidChangeContent(({ document }) => this.#changed(document));
    documents.onDidClose(({ document }) => this.#closed(document));
    documents.onDidSave(({ document: { uri } }) => this.#filesChanged([{ uri, type: FileChangeType.Changed }]));
    documents.listen(connection);
    connection.onDidChangeWatchedFiles(({ changes }) => this.#filesChanged(changes));
  }

  /** With no folder open, the open documents are the workspace. */
  updateExtent(): void {
    const { workspace, roots, documents } = this.session;
    const open = roots.length > 0 ? [] : [...documents.values()].filter((each) => each.couldBeManifest);
    const manifests = open.flatMap(({ path }) => (isAbsolute(path) ? workspace.identityOf(path) : []));
    const worktrees = worktreesBelow(workspace.disk, roots, [...documents.keys()]);
    workspace.extent.set({ folders: [...new Set([...roots, ...worktrees])], manifests });
  }

  #filesChanged(events: readonly FileEvent[]): void {
    const { workspace, documents } = this.session;
    const types = new Map(events.map(({ uri, type }) => [this.session.pathOf(uri), type]));
    workspace.disk.invalidate([...types.keys()].filter((path) => path !== undefined));
    for (const document of documents.values()) {
      const isDeleted = ancestors(document.path).some((path) => types.get(path) === FileChangeType.Deleted);
      if (isDeleted && document.couldBeManifest) workspace.buffers.set(document.path, document.toBuffer(true));
    }
    this.#revalidateOpen();
    this.#revalidateAfterPause();
  }

  #revalidateAfterPause(): void {
    clearTimeout(this.#pause);
    this.#pause = setTimeout(this.#revalidateAll, PAUSE_MS);
  }

  #changed(text: TextDocument): void {
    const { session } = this;
    const path = session.pathOf(text.uri);
    if (path === undefined || session.phase !== 'running') return;
    const known = session.documents.get(path);
    const document = known?.text === text ? known : this.#opened(path, text);
    if (document.couldBeManifest && isBlank(text.getText())) session.begunEmpty.add(path);
    session.workspace.buffers.set(path, document.toBuffer());

    const check = (): void => void session.configured.then(() => this.#check(document));
    const cost = this.#costs.get(document);
    clearTimeout(cost?.timer);
    if (cost && cost.milliseconds > QUICK_CHECK_MS) cost.timer = setTimeout(check, QUICK_CHECK_MS);
    else check();
    this.#revalidateAfterPause();
  }

  #opened(path: string, text: TextDocument): OpenDocument {
    const { workspace, documents } = this.session;
    const document = new OpenDocument(path, text, workspace);
    documents.set(path, document);

    // The editor has just read the file, which may be new.
    if (!workspace.disk.isRemote(path)) workspace.disk.invalidate([path]);
    document.noteIfSaved();
    this.updateExtent();
    return document;
  }

  async #check(document: OpenDocument): Promise<void> {
    const { path } = document;
    if (this.session.documents.get(path) !== document) return;
    const started = Date.now();
    const checking = this.publisher.checkOpen(path);
    // The first check also loads the format's code, so its time does not predict the next one's.
    this.#costs.set(document, { milliseconds: this.#costs.has(document) ? Date.now() - started : 0 });
    await checking;
    if (this.publisher.isShowing(path)) this.#watchers.follow(path);
  }

  #closed(text: TextDocument): void {
    const { workspace, documents } = this.session;
    const document = this.session.documentAt(text.uri);
    if (document?.text !== text) return;
    const { path } = document;
    if (!isUndecided(this.session, path)) this.session.begunEmpty.delete(path);
    documents.delete(path);
    workspace.buffers.set(path, undefined);
    if (!workspace.disk.isRemote(path)) workspace.disk.invalidate([path]);
    chooseFlavour(workspace, path, undefined);
    this.updateExtent();
    this.#watchers.release(path);
    this.publisher.closed(path);
  }
}

/** For an untitled document, whose flavour no setting can hold. */
export function chooseFlavour({ chosenFlavours }: Workspace, path: string, flavour: string | undefined): void {
  const others = [...chosenFlavours.get()].filter(([each]) => each !== path);
  chosenFlavours.set(new Map(flavour === undefined ? others : [...others, [path, flavour]]));
}
