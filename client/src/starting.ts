// What starts the server, besides a command.
import {
  type Disposable,
  type FileWillRenameEvent,
  type TextDocument,
  type Uri,
  workspace,
  WorkspaceEdit,
} from 'vscode';
import type { WorkspaceEdit as ProtocolEdit } from 'vscode-languageclient';
import { liesInPackage, mayBeOurScript, type ReadText } from './look-around';
import { couldBeManifest, isServed } from './manifests';
import type { Server } from './server';

const readerBeside =
  (uri: Uri): ReadText =>
  (path) =>
    Promise.resolve(workspace.fs.readFile(uri.with({ path }))).then(
      (bytes) => new TextDecoder().decode(bytes),
      () => undefined,
    );

const topOf = (uri: Uri): string => workspace.getWorkspaceFolder(uri)?.uri.path ?? '/';

async function needsServer(document: TextDocument): Promise<boolean> {
  const { uri } = document;
  return (
    couldBeManifest(document) ||
    (isServed(uri) && mayBeOurScript(uri.path, () => document.getText(), topOf(uri), readerBeside(uri)))
  );
}

async function editForMoves(server: Server, { files, token }: FileWillRenameEvent): Promise<WorkspaceEdit> {
  const uri = files[0]?.oldUri;
  const isOurs = server.isStarted || (uri && (await liesInPackage(uri.path, topOf(uri), readerBeside(uri))));
  if (!isOurs) return new WorkspaceEdit();
  const client = await server.start();
  const moves = files.map(({ oldUri, newUri }) => ({ oldUri: oldUri.toString(), newUri: newUri.toString() }));
  const answer = await client.sendRequest<ProtocolEdit | null>('workspace/willRenameFiles', { files: moves }, token);
  const edit = (await client.protocol2CodeConverter.asWorkspaceEdit(answer)) ?? new WorkspaceEdit();
  // VS Code unloads a document that is not shown once it is saved, and an undo of the move would then leave it out.
  await Promise.all(edit.entries().map(([edited]) => workspace.openTextDocument(edited)));
  return edit;
}

export function startOnDemand(server: Server, onFailure: (error: unknown) => void): Disposable[] {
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
  workspace.textDocuments.forEach(startFor);
  return [
    workspace.onDidOpenTextDocument(startFor),
    workspace.onWillRenameFiles((event) => event.waitUntil(editForMoves(server, event))),
  ];
}
