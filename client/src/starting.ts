// What starts the server, besides a command and a move.
import { Disposable, type TextDocument, type Uri, workspace } from 'vscode';
import { mayBeOurScript, type ReadText } from './look-around';
import { couldBeManifest, isServed } from './manifests';
import type { Server } from './server';

export const readerBeside =
  (uri: Uri): ReadText =>
  (path) =>
    Promise.resolve(workspace.fs.readFile(uri.with({ path }))).then(
      (bytes) => new TextDecoder().decode(bytes),
      () => undefined,
    );

export const topOf = (uri: Uri): string => workspace.getWorkspaceFolder(uri)?.uri.path ?? '/';

async function needsServer(document: TextDocument): Promise<boolean> {
  const { uri } = document;
  return (
    couldBeManifest(document) ||
    (isServed(uri) && mayBeOurScript(uri.path, () => document.getText(), topOf(uri), readerBeside(uri)))
  );
}

export function startOnDemand(server: Server, onFailure: (error: unknown) => void): Disposable {
  const startFor = (document: TextDocument): void => {
    if (server.isStarted && !couldBeManifest(document)) return;
    // After activation has returned, so that loading the client library holds up no other extension.
    setTimeout(
      () =>
        void needsServer(document)
          .then((isNeeded) => (isNeeded ? server.start() : undefined))
          .catch(onFailure),
    );
  };
  // This setting asks for the findings of closed manifests, so it cannot wait for one to be opened.
  const startForScope = (): void => {
    if (workspace.getConfiguration('waybill').get('scope') === 'workspace') {
      setTimeout(() => void server.start().catch(onFailure));
    }
  };
  workspace.textDocuments.forEach(startFor);
  startForScope();
  return Disposable.from(
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('waybill.scope') && startForScope()),
  );
}
