import {
  CodeActionKind,
  DidChangeConfigurationNotification,
  DidChangeTextDocumentNotification,
  DidChangeWatchedFilesNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  type GlobPattern,
  type Registration,
  RegistrationRequest,
  TextDocumentSyncKind,
  UnregistrationRequest,
} from 'vscode-languageserver';
import { dirname, isAbsolute } from '../base/paths';
import type { Platform, Session } from './session';
import { toUri } from './uris';

const EVERYTHING = '**/*';

/** The library's own `register` would load Node's crypto module to make an id, ahead of the first diagnostics. */
const registration = (method: string, registerOptions: object, id = method): Registration => ({
  id,
  method,
  registerOptions,
});

const watching = (globPattern: GlobPattern, id?: string): Registration =>
  registration(DidChangeWatchedFilesNotification.method, { watchers: [{ globPattern }] }, id);

const scriptGlobs = ({ formats }: Platform): string[] =>
  [...new Set(formats.flatMap(({ code }) => code?.endings ?? []))].map((ending) => `**/*.${ending}`);

/** The extension's own selector has manifests alone, so that a script gets only these of our features. */
function inScripts({ platform }: Session): Registration[] {
  const documentSelector = scriptGlobs(platform).map((pattern) => ({ pattern }));
  const features = {
    completion: { triggerCharacters: ['"', "'", '`'] },
    hover: {},
    definition: {},
    references: {},
    rename: { prepareProvider: true },
    codeAction: { codeActionKinds: [CodeActionKind.QuickFix] },
  };
  return Object.entries(features).map(([name, options]) =>
    registration(`textDocument/${name}`, { documentSelector, ...options }),
  );
}

/** Only for those files, so that no editor has two formatters for JSON. */
const formatting = ({ platform }: Session): Registration =>
  registration('textDocument/formatting', {
    documentSelector: platform.formats.flatMap(({ syntax, fileName }) =>
      syntax.layOut ? { pattern: `**/${fileName}` } : [],
    ),
  });

/** The open files, other than manifests, whose unsaved text a rule reads. */
function syncing({ platform }: Session): Registration[] {
  const patterns = new Set([
    ...scriptGlobs(platform),
    ...platform.formats.flatMap(({ readsFiles = [] }) => readsFiles),
  ]);
  const documentSelector = Array.from(patterns, (pattern) => ({ pattern }));
  if (documentSelector.length === 0) return [];
  return [
    registration(DidChangeTextDocumentNotification.method, {
      documentSelector,
      syncKind: TextDocumentSyncKind.Incremental,
    }),
    registration(DidCloseTextDocumentNotification.method, { documentSelector }),
    registration(DidOpenTextDocumentNotification.method, { documentSelector }),
  ];
}

/** Each on its own, so that a client which refuses one still takes the others. */
const request = ({ connection }: Session, one: Registration): Promise<void> =>
  connection.sendRequest(RegistrationRequest.type, { registrations: [one] });

/** Asks the client to report changes to every file, since a manifest may name any of them. */
export function register(session: Session): void {
  const { registersSettings, watches, registersSync, registersFormatting, isExtension } = session.client;
  const settings = registration(DidChangeConfigurationNotification.method, { section: ['waybill', 'json.validate'] });
  const wanted = [
    ...(registersSettings ? [settings] : []),
    ...(watches ? [watching(EVERYTHING)] : []),
    // Another client syncs every file that it is set up for, and might send each change twice if it were asked to again.
    ...(registersSync && isExtension ? syncing(session) : []),
    ...(registersFormatting ? [formatting(session)] : []),
    ...(isExtension ? inScripts(session) : []),
  ];
  for (const each of wanted) session.send(request(session, each));
}

/** A client watches only its workspace, so a manifest that is opened from elsewhere needs a watcher of its own. */
export class OutsideWatchers {
  /** By the manifest's path. Each settles once the client has it. */
  readonly #watchers = new Map<string, Promise<Registration>>();
  #count = 0;

  constructor(private readonly session: Session) {}

  follow(path: string): void {
    const { session } = this;
    const { watches, watchesAnywhere } = session.client;
    if (!watches || !watchesAnywhere || !isAbsolute(path) || session.rootOf(path) || this.#watchers.has(path)) return;
    const watcher = watching({ baseUri: toUri(dirname(path)), pattern: EVERYTHING }, `outside ${++this.#count}`);
    const registered = request(session, watcher).then(() => watcher);
    this.#watchers.set(path, registered);
    session.send(registered);
  }

  release(path: string): void {
    const { session } = this;
    const released = this.#watchers
      .get(path)
      ?.then(({ id, method }) =>
        session.connection.sendRequest(UnregistrationRequest.type, { unregisterations: [{ id, method }] }),
      );
    this.#watchers.delete(path);
    if (released) session.send(released);
  }
}
