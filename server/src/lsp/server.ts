import {
  CodeActionKind,
  type Connection,
  ErrorCodes,
  type InitializeParams,
  PositionEncodingKind,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import { version } from '../../../package.json';
import { isAbsolute } from '../base/paths';
import { type ClientFeatures, featuresOf, undecidedIn } from './client-features';
import { FIX_ALL, FIX_PREFERRED, handleCodeActions } from './handlers/code-actions';
import { APPLY_EDIT, handleCommands, SAVE_AS_UTF8 } from './handlers/commands';
import { handleCompletion, TRIGGER_CHARACTERS } from './handlers/completion';
import { handleExtension } from './handlers/extension';
import { handleNavigation } from './handlers/navigation';
import { handleOutline } from './handlers/outline';
import { handleRename } from './handlers/rename';
import { handleWorkspace } from './handlers/workspace';
import { Publisher } from './publisher';
import { register } from './registrations';
import { type Platform, Session } from './session';
import { Settings } from './settings';
import { Sync } from './sync';
import { isVirtual, toPath } from './uris';

const capabilities = (client: ClientFeatures): ServerCapabilities => ({
  positionEncoding: PositionEncodingKind.UTF16,
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: TRIGGER_CHARACTERS },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  renameProvider: client.preparesRename ? { prepareProvider: true } : true,
  documentLinkProvider: {},
  documentSymbolProvider: { label: 'Waybill' },
  foldingRangeProvider: true,
  codeActionProvider: client.actionLiterals
    ? { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL, FIX_PREFERRED] }
    : true,
  executeCommandProvider: { commands: [SAVE_AS_UTF8, APPLY_EDIT] },
  documentFormattingProvider: !client.registersFormatting,
  workspaceSymbolProvider: true,
  workspace: {
    workspaceFolders: { supported: true, changeNotifications: true },
    // The extension asks by itself, since a move may come before it has started the server.
    fileOperations: client.isExtension ? undefined : { willRename: { filters: [{ pattern: { glob: '**' } }] } },
  },
});

/** Only Waybill's extension can read a virtual folder for the server. */
const pathsOf = (folders: readonly { readonly uri: string }[], { isExtension }: ClientFeatures): string[] =>
  folders
    .flatMap(({ uri }) => toPath(uri) ?? [])
    .filter((path) => isAbsolute(path) && (isExtension || !isVirtual(path)));

const deepestFirst = (roots: readonly string[]): string[] => [...new Set(roots)].sort((a, b) => b.length - a.length);

// eslint-disable-next-line @typescript-eslint/no-deprecated -- a client without workspace folders names its root in no other way
function initialRoots({ workspaceFolders, rootUri }: InitializeParams, client: ClientFeatures): string[] {
  return deepestFirst(pathsOf(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []), client));
}

export function serve(connection: Connection, platform: Platform): Session {
  const session = new Session(connection, platform);
  const publisher = new Publisher(session);
  const sync = new Sync(session, publisher);
  const settings = new Settings(session);

  const readWorkspace = async (): Promise<void> => {
    await publisher.openAreChecked();
    await session.runInBackground(session.workspace.index.update());
    publisher.refreshSoon();
  };
  const reconfigure = (): void => {
    session.configured = session.configured
      .then(() => settings.load())
      .catch((error: unknown) => session.logFailure('Applying the settings failed', error));
    // After the messages that have come already, so that an open manifest is checked first.
    void session.configured.then(() => setTimeout(() => void readWorkspace()));
  };

  connection.onInitialize((params) => {
    if (session.phase !== 'starting') {
      return new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialised already.', { retry: false });
    }
    session.client = featuresOf(params);
    session.workspace.roots.set(initialRoots(params, session.client));
    sync.updateExtent();
    for (const path of undecidedIn(params).flatMap((uri) => toPath(uri) ?? [])) session.begunEmpty.add(path);
    session.phase = 'running';
    return { capabilities: capabilities(session.client), serverInfo: { name: 'Waybill', version } };
  });
  connection.onInitialized(() => {
    reconfigure();
    register(session);
    if (!session.client.hasFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const kept = session.roots.filter((root) => !pathsOf(removed, session.client).includes(root));
      session.workspace.roots.set(deepestFirst([...kept, ...pathsOf(added, session.client)]));
      session.scope.leaveFolders(pathsOf(removed, session.client));
      sync.updateExtent();
      reconfigure();
    });
  });
  connection.onDidChangeConfiguration((change) => {
    settings.push(change.settings);
    reconfigure();
  });
  connection.onShutdown(() => session.shutDown());

  sync.listen();
  handleCompletion(session);
  handleNavigation(session);
  handleRename(session);
  handleOutline(session);
  handleWorkspace(session);
  handleCodeActions(session);
  handleCommands(session);
  handleExtension(session, publisher);
  connection.listen();
  return session;
}
