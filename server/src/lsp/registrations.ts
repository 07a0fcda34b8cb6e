import {
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type Disposable,
  TextDocumentSyncKind,
} from 'vscode-languageserver/node';
import { dirname, isAbsolute } from '../base/paths';
import type { Session } from './session';
import { toUri } from './uris';

const EVERYTHING = '**/*';

/** Asks the client to tell of all that diagnostics rest on. Any file may be one that a manifest names. */
export function register(session: Session): void {
  const {
    traits,
    connection: { client },
    host,
  } = session;
  if (traits.registersSettings) {
    session.send(client.register(DidChangeConfigurationNotification.type, { section: ['waybill', 'json.validate'] }));
  }
  if (traits.watches) {
    session.send(client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: EVERYTHING }] }));
  }
  const documentSelector = host.formats.flatMap(({ readsFiles }) =>
    readsFiles ? { scheme: 'file', pattern: readsFiles } : [],
  );
  if (!traits.registersSync || documentSelector.length === 0) return;
  session.send(
    client.register(DidChangeTextDocumentNotification.type, {
      documentSelector,
      syncKind: TextDocumentSyncKind.Incremental,
    }),
  );
  session.send(client.register(DidCloseTextDocumentNotification.type, { documentSelector }));
  session.send(client.register(DidOpenTextDocumentNotification.type, { documentSelector }));
}

/** A client watches only its workspace, so a manifest that is opened from elsewhere needs a watcher of its own. */
export class OutsideWatchers {
  readonly #watchers = new Map<string, Promise<Disposable>>();

  constructor(private readonly session: Session) {}

  follow(path: string): void {
    const { session } = this;
    const { watches, watchesAnywhere } = session.traits;
    if (!watches || !watchesAnywhere || !isAbsolute(path) || session.rootOf(path) || this.#watchers.has(path)) return;
    const globPattern = { baseUri: toUri(dirname(path)), pattern: EVERYTHING };
    const watcher = session.connection.client.register(DidChangeWatchedFilesNotification.type, {
      watchers: [{ globPattern }],
    });
    this.#watchers.set(path, watcher);
    session.send(watcher);
  }

  release(path: string): void {
    const watcher = this.#watchers.get(path);
    this.#watchers.delete(path);
    if (watcher) this.session.send(watcher.then((registration) => registration.dispose()));
  }
}
